import type { Plan, Prisma, Team } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { type Page, type PageRequest, pageOf } from '../lists/page.ts';
import { todayIn } from '../teams/time-zone.ts';

/** The plans for today and later that have not left, the soonest first. */
export function listUpcomingPlans({ db }: Session, { id: teamId, timeZone }: Team, request: PageRequest): Page<Plan> {
  const where: Prisma.PlanWhereInput = {
    teamId,
    departureDate: { gte: new Date(todayIn(timeZone)) },
    versions: { none: { teamId, state: 'DISPATCHED' } },
  };
  return pageOf<Plan, Prisma.PlanWhereInput>(db.plan, where, ['departureDate', 'asc'], request);
}
