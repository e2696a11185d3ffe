import { type ReactNode, useState } from 'react';
import { type Enum, graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { CopyBox } from './copy-box.tsx';
import { ROLE_CHOICES } from './roles.ts';

const CREATE = graphql(`
  mutation CreateApiToken($input: ApiTokenCreateInput!) {
    result: apiTokenCreate(input: $input) { token userErrors { code field message } }
  }
`);

const NAME: FieldSpec = { name: 'name', label: 'Name', placeholder: 'Nightly import', required: true, wide: true };
const EXPIRY: FieldSpec = {
  name: 'expiresInDays',
  label: 'Expires',
  kind: 'integer',
  options: { 7: 'In 7 days', 30: 'In 30 days', 90: 'In 90 days', 365: 'In a year', '': 'Never' },
  wide: true,
};

export function TokenForm(): ReactNode {
  const { id: teamId, may } = useTeam();
  const create = useAction(CREATE);
  const [token, setToken] = useState<string | null>();
  const options = Object.fromEntries(Object.entries(ROLE_CHOICES).filter(([role]) => may(role as Enum<'Role'>)));
  const hint = 'What it writes or approves counts as yours.';
  const specs = [NAME, { name: 'role', label: 'Role', options, hint, wide: true }, EXPIRY];
  async function submit(form: FormData): Promise<void> {
    setToken((await create.run({ ...readFields<VariablesOf<typeof CREATE>['input']>(form, specs), teamId }))?.token);
  }
  if (token)
    return (
      <div className="space-y-3">
        <p>Copy the token now. It is not shown again.</p>
        <CopyBox label="API token" text={token} />
        <p className="text-muted">Send it with each request to {location.origin}/graphql, in this header:</p>
        <code className="block rounded-md bg-well px-2.5 py-2">Authorization: Bearer lw_…</code>
      </div>
    );
  return (
    <Form attempt={create} submit="Create token" onSubmit={submit}>
      <Fields specs={specs} values={{ role: 'VIEWER', expiresInDays: 90 }} />
    </Form>
  );
}
