import type { Notification, PlanVersion, Prisma, Team } from '@loadwright/db';
import { includesRole, roleIn, type Session, signedInUserId } from '../access/session.ts';
import { approvalStatus } from '../approvals/approval-policy.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { approversOf } from '../teams/read-teams.ts';

const SOONEST_FIRST: Prisma.PlanVersionOrderByWithRelationInput[] = [{ plan: { departureDate: 'asc' } }, { id: 'asc' }];

export async function waitingForViewer(session: Session, team: Team): Promise<PlanVersion[]> {
  const { db, userId } = session;
  if (!includesRole((await roleIn(session, team.id)) ?? 'VIEWER', 'APPROVER')) return [];
  const approvers = await approversOf(session, [team.id]);
  const submitted = await db.planVersion.findMany({
    where: { teamId: team.id, state: 'SUBMITTED' },
    include: { reviews: true },
    orderBy: SOONEST_FIRST,
  });
  return submitted.filter((version) => !approvalStatus(team, approvers, version, version.reviews).obstacleFor(userId));
}

export function ownSubmissions(session: Session, { id: teamId }: Team): Promise<PlanVersion[]> {
  const where = { teamId, state: 'SUBMITTED', submittedById: signedInUserId(session) } as const;
  return session.db.planVersion.findMany({ where, orderBy: SOONEST_FIRST });
}

/** Newest first. */
export function listNotifications(session: Session, { id: teamId }: Team, request: PageRequest): Page<Notification> {
  const where = { teamId, recipientId: signedInUserId(session) };
  return pageOf<Notification, Prisma.NotificationWhereInput>(session.db.notification, where, ['id', 'desc'], request);
}

export function countUnread(session: Session, { id: teamId }: Team): Promise<number> {
  return session.db.notification.count({ where: { teamId, recipientId: signedInUserId(session), readAt: null } });
}
