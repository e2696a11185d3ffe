import type { AuditEvent, Prisma, Team, User } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { type AuditFilter, matchingEvents, readableEvents } from './event-filter.ts';

/** Newest first. */
export function listTeamEvents(
  session: Session,
  team: Team,
  filter: AuditFilter,
  request: PageRequest,
): Page<AuditEvent> {
  const where = matchingEvents(session, team, filter);
  return pageOf<AuditEvent, Prisma.AuditEventWhereInput>(session.db.auditEvent, where, ['id', 'desc'], request);
}

/** Everyone in the log, by name, whether or not they are still in the team. */
export function listActors(session: Session, { id: teamId }: Team): Promise<User[]> {
  return session.db.user.findMany({
    where: { auditEvents: { some: { teamId, ...readableEvents(session) } } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
  });
}
