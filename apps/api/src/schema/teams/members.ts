import { changeRole, leaveTeam, removeMember } from '@loadwright/planning';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Member, User } from '../nodes.ts';
import { Role } from './team.ts';

mutation('memberUpdate', {
  description:
    'Changes a member’s role, at once. A team keeps an admin. A former admin’s pending invitations are revoked. For admins.',
  input: (t) => ({
    memberId: t.id({ required: true, description: 'The member.' }),
    role: t.field({ type: Role, required: true, description: 'Their new role.' }),
  }),
  run: async (input, session) => ({ member: await changeRole(session, recordId('Member', input.memberId), input) }),
  payload: { member: [Member, 'The member as they are now.'] },
});

mutation('memberRemove', {
  description:
    'Takes someone out of a team, at once, and revokes their API tokens and pending invitations there. Their name stays on what they did. A team keeps an admin. For admins.',
  input: (t) => ({ memberId: t.id({ required: true, description: 'The member.' }) }),
  run: async ({ memberId }, session) => ({ user: await removeMember(session, recordId('Member', memberId)) }),
  payload: { user: [User, 'Who was removed.'] },
});

mutation('teamLeave', {
  description: 'Takes the caller out of a team, as `memberRemove` would. Not for its last admin, nor for API tokens.',
  input: (t) => ({ teamId: t.id({ required: true, description: 'The team.' }) }),
  run: async ({ teamId }, session) => ({ user: await leaveTeam(session, recordId('Team', teamId)) }),
  payload: { user: [User, 'Who left.'] },
});
