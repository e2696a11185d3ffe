import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { moment } from '../format/dates.ts';
import { spelt } from '../format/figures.ts';
import { Badge } from '../ui/badge.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Section } from '../ui/layout.tsx';
import { ConfirmButton } from './confirm-button.tsx';
import { Row } from './row.tsx';
import { TokenForm } from './token-form.tsx';

export const API_TOKEN = graphql(`
  fragment TeamApiToken on ApiToken { id name role state expiresAt lastUsedAt owner { name } }
`);
const REVOKE = graphql(`
  mutation RevokeApiToken($input: ApiTokenRevokeInput!) {
    result: apiTokenRevoke(input: $input) { userErrors { code field message } }
  }
`);

type ApiToken = ResultOf<typeof API_TOKEN>;

export function ApiTokens({ tokens }: { tokens: ApiToken[] }): ReactNode {
  const label = (
    <>
      <KeyRound aria-hidden /> New token
    </>
  );
  const create = (
    <DialogButton label={label} title="New API token">
      {() => <TokenForm />}
    </DialogButton>
  );
  return (
    <Section title="API tokens" note="A token lets a script act as its owner, in this team only." actions={create}>
      {tokens.length > 0 && (
        <ul>
          {tokens.map((token) => (
            <TokenRow key={token.id} token={token} />
          ))}
        </ul>
      )}
    </Section>
  );
}

function TokenRow({ token: { id, name, role, state, expiresAt, lastUsedAt, owner } }: { token: ApiToken }): ReactNode {
  const revoke = useAction(REVOKE);
  const facts = [
    owner.name,
    lastUsedAt ? `Last used ${moment(lastUsedAt)}` : 'Never used',
    expiresAt ? `${state === 'EXPIRED' ? 'Expired' : 'Expires'} ${moment(expiresAt)}` : 'Never expires',
  ];
  return (
    <Row title={name} note={facts.join(' · ')}>
      {state === 'EXPIRED' && <Badge tone="warn">Expired</Badge>}
      <Badge>{spelt(role)}</Badge>
      <ConfirmButton
        label="Revoke"
        question={`Revoke “${name}”?`}
        submit="Revoke the token"
        attempt={revoke}
        onConfirm={() => revoke.run({ apiTokenId: id })}
      >
        Whatever uses it stops working at once. This cannot be undone.
      </ConfirmButton>
    </Row>
  );
}
