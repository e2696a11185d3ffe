import { type ReactNode, useState } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { moment } from '../format/dates.ts';
import { spelt } from '../format/figures.ts';
import { Badge } from '../ui/badge.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Section } from '../ui/layout.tsx';
import { Faults } from '../ui/notice.tsx';
import { InvitationLink, type Invited } from './invitation-link.tsx';
import { Row } from './row.tsx';

export const INVITATION = graphql(`fragment TeamInvitation on Invitation { id email role state expiresAt }`);
const REVOKE = graphql(`
  mutation RevokeInvitation($input: InvitationRevokeInput!) {
    result: invitationRevoke(input: $input) { userErrors { code field message } }
  }
`);
const RENEW = graphql(`
  mutation RenewInvitation($input: InvitationRenewInput!) {
    result: invitationRenew(input: $input) { token invitation { email expiresAt } userErrors { code field message } }
  }
`);

export function Invitations({ invitations }: { invitations: ResultOf<typeof INVITATION>[] }): ReactNode {
  const revoke = useAction(REVOKE);
  const renew = useAction(RENEW);
  const [renewed, setRenewed] = useState<Invited>();
  async function makeLink(invitationId: string): Promise<void> {
    const { invitation, token } = (await renew.run({ invitationId })) ?? {};
    if (invitation && token) setRenewed({ ...invitation, token });
  }
  const { faults } = (revoke.endedAt ?? 0) > (renew.endedAt ?? 0) ? revoke : renew;
  return (
    <>
      <Faults faults={faults} />
      {invitations.length > 0 && (
        <Section
          title="Invitations"
          note="A link is shown once. If it was lost, make a new one, and the old one stops."
        >
          <ul>
            {invitations.map(({ id, email, role, state, expiresAt }) => (
              <Row
                key={id}
                title={email}
                note={`${state === 'PENDING' ? 'Invited until' : 'Expired'} ${moment(expiresAt)}`}
              >
                <Badge>{spelt(role)}</Badge>
                <button type="button" className="link py-1" disabled={renew.busy} onClick={() => makeLink(id)}>
                  New link
                </button>
                {state === 'PENDING' && (
                  <button type="button" className="link py-1" onClick={() => revoke.run({ invitationId: id })}>
                    Take back
                  </button>
                )}
              </Row>
            ))}
          </ul>
        </Section>
      )}
      {renewed && (
        <Dialog title="New invitation link" onClose={() => setRenewed(undefined)}>
          <InvitationLink {...renewed} />
        </Dialog>
      )}
    </>
  );
}
