import type { ReactNode } from 'react';
import { type Enum, graphql, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { spelt } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Badge } from '../ui/badge.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import type { FieldSpec } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { ConfirmButton } from './confirm-button.tsx';
import { InviteButton } from './invite-button.tsx';
import { ROLE_CHOICES } from './roles.ts';
import { Row } from './row.tsx';

export const MEMBER = graphql(`fragment TeamMember on Member { id role user { id name email } }`);
const UPDATE = graphql(`
  mutation UpdateMember($input: MemberUpdateInput!) { result: memberUpdate(input: $input) { userErrors { code field message } } }
`);
const REMOVE = graphql(`
  mutation RemoveMember($input: MemberRemoveInput!) { result: memberRemove(input: $input) { userErrors { code field message } } }
`);
const LEAVE = graphql(`
  mutation LeaveTeam($input: TeamLeaveInput!) { result: teamLeave(input: $input) { userErrors { code field message } } }
`);

type Member = ResultOf<typeof MEMBER>;

const ROLE: FieldSpec = { name: 'role', label: 'Role', options: ROLE_CHOICES, wide: true };

export function Members({ members, viewerId }: { members: Member[]; viewerId: string | undefined }): ReactNode {
  const isAdmin = useTeam().may('ADMIN');
  return (
    <Section title="People" actions={isAdmin && <InviteButton />}>
      <ul>
        {members.map((member) => {
          const { id, name, email } = member.user;
          return (
            <Row key={member.id} title={id === viewerId ? `${name} (you)` : name} note={email}>
              <Badge>{spelt(member.role)}</Badge>
              {isAdmin && (
                <DialogButton label="Change role" title={`Role of ${name}`} className="link py-1">
                  {(close) => <RoleForm member={member} own={id === viewerId} onDone={close} />}
                </DialogButton>
              )}
              <span className="empty:hidden sm:w-14 sm:text-right">
                {id === viewerId ? <LeaveButton /> : isAdmin && <RemoveButton member={member} />}
              </span>
            </Row>
          );
        })}
      </ul>
    </Section>
  );
}

function RoleForm({ member, own, onDone }: { member: Member; own: boolean; onDone(): void }): ReactNode {
  const update = useAction(UPDATE, { reads: 'everything' });
  async function submit(form: FormData): Promise<void> {
    if (await update.run({ memberId: member.id, role: form.get('role') as Enum<'Role'> })) onDone();
  }
  const hint = own ? 'If you lower your role, only another admin can raise it again.' : 'It holds at once.';
  return (
    <Form attempt={update} submit="Save" onSubmit={submit}>
      <Fields specs={[{ ...ROLE, hint }]} values={member} />
    </Form>
  );
}

function RemoveButton({ member: { id, user } }: { member: Member }): ReactNode {
  const remove = useAction(REMOVE);
  return (
    <ConfirmButton
      label="Remove"
      question={`Remove ${user.name}?`}
      submit="Remove from the team"
      attempt={remove}
      onConfirm={() => remove.run({ memberId: id })}
    >
      They lose access at once. Their API tokens and the invitations that they made stop working. Their name stays on
      what they did.
    </ConfirmButton>
  );
}

function LeaveButton(): ReactNode {
  const { id: teamId, name } = useTeam();
  const leave = useAction(LEAVE, { reads: 'everything' });
  return (
    <ConfirmButton
      label="Leave"
      question={`Leave ${name}?`}
      submit="Leave the team"
      attempt={leave}
      onConfirm={() => leave.run({ teamId })}
    >
      Your API tokens stop working, and coming back takes a new invitation. Your name stays on what you did.
    </ConfirmButton>
  );
}
