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

const EXPORT_PAGE = 1000;
const names = {
  actor: { select: { name: true, email: true } },
  apiToken: { select: { name: true } },
  plan: { select: { name: true } },
} satisfies Prisma.AuditEventInclude;

export type NamedEvent = Prisma.AuditEventGetPayload<{ include: typeof names }>;

/** All that match, newest first, a page at a time. */
export async function* exportEvents(session: Session, team: Team, filter: AuditFilter): AsyncGenerator<NamedEvent[]> {
  const where = matchingEvents(session, team, filter);
  let before: string | undefined;
  do {
    const events: NamedEvent[] = await session.db.auditEvent.findMany({
      where: { ...where, id: { lt: before } },
      include: names,
      orderBy: { id: 'desc' },
      take: EXPORT_PAGE,
    });
    yield events;
    before = events[EXPORT_PAGE - 1]?.id;
  } while (before);
}
