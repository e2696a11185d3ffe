import { UserPlus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { graphql, type VariablesOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { moment } from '../format/dates.ts';
import { useTeam } from '../shell/session.ts';
import { DialogButton } from '../ui/dialog.tsx';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';

const INVITE = graphql(`
  mutation Invite($input: InvitationCreateInput!) {
    result: invitationCreate(input: $input) { token invitation { email expiresAt } userErrors { code field message } }
  }
`);

const FIELDS: FieldSpec[] = [
  { name: 'email', label: 'Their email', kind: 'email', required: true, wide: true },
  {
    name: 'role',
    label: 'Role',
    wide: true,
    options: {
      VIEWER: 'Viewer: reads everything',
      PLANNER: 'Planner: also makes and submits plans',
      APPROVER: 'Approver: also approves them',
      ADMIN: 'Admin: also invites people',
    },
  },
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

interface Invited {
  link: string;
  email: string;
  expiresAt: string;
}

function InviteForm(): ReactNode {
  const { id: teamId } = useTeam();
  const invite = useAction(INVITE);
  const [invited, setInvited] = useState<Invited>();
  async function submit(form: FormData): Promise<void> {
    const result = await invite.run({ ...readFields<VariablesOf<typeof INVITE>['input']>(form, FIELDS), teamId });
    if (result?.invitation) setInvited({ ...result.invitation, link: `${location.origin}/join#${result.token}` });
  }
  if (invited) return <InvitationLink {...invited} />;
  return (
    <Form attempt={invite} submit="Create link" onSubmit={submit}>
      <Fields specs={FIELDS} values={{ role: 'APPROVER' }} />
    </Form>
  );
}

function InvitationLink({ link, email, expiresAt }: Invited): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [label, setLabel] = useState('Copy');
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setLabel('Copied');
    } catch {
      // Browsers offer the clipboard only over HTTPS and on localhost.
      setLabel('Press Ctrl-C');
    }
  }
  return (
    <div className="space-y-3">
      <p>
        Send this link to {email}. It works once, until {moment(expiresAt)}, and is shown only now.
      </p>
      <div className="flex gap-2">
        <input ref={box} readOnly aria-label="Invitation link" className="control min-w-0 flex-1" value={link} />
        <button type="button" className="button primary" onClick={copy}>
          {label}
        </button>
      </div>
      {/^(localhost|127\.)/.test(location.hostname) && (
        <p className="text-muted">
          This address opens only on this computer. For others, start Loadwright with{' '}
          <code className="whitespace-nowrap">--host</code>.
        </p>
      )}
    </div>
  );
}
