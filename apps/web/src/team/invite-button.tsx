import { UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { InvitationLink, type Invited } from './invitation-link.tsx';
import { ROLE_CHOICES } from './roles.ts';

const INVITE = graphql(`
  mutation Invite($input: InvitationCreateInput!) {
    result: invitationCreate(input: $input) { token invitation { email expiresAt } userErrors { code field message } }
  }
`);

const FIELDS: FieldSpec[] = [
  { name: 'email', label: 'Their email', kind: 'email', required: true, wide: true },
  { name: 'role', label: 'Role', wide: true, options: ROLE_CHOICES },
];

export function InviteButton(): ReactNode {
  return (
    <DialogButton
      label={
        <>
          <UserPlus aria-hidden /> Invite a colleague
        </>
      }
      title="Invite a colleague"
    >
      {() => <InviteForm />}
    </DialogButton>
  );
}

function InviteForm(): ReactNode {
  const { id: teamId } = useTeam();
  const invite = useAction(INVITE);
  const [invited, setInvited] = useState<Invited>();
  async function submit(form: FormData): Promise<void> {
    const result = await invite.run({ ...readFields<VariablesOf<typeof INVITE>['input']>(form, FIELDS), teamId });
    if (result?.invitation && result.token) setInvited({ ...result.invitation, token: result.token });
  }
  if (invited) return <InvitationLink {...invited} />;
  return (
    <Form attempt={invite} submit="Create link" onSubmit={submit}>
      <Fields specs={FIELDS} values={{ role: 'APPROVER' }} />
    </Form>
  );
}
