import type { Enum } from '../api/graphql.ts';

export const ROLE_CHOICES: Record<Enum<'Role'>, string> = {
  VIEWER: 'Viewer: reads everything',
  PLANNER: 'Planner: also makes and submits plans',
  APPROVER: 'Approver: also approves them',
  ADMIN: 'Admin: also invites people',
};
