import type { Prisma, Team } from '@loadwright/db';
import { z } from 'zod';
import { refuse } from '../access/refusal.ts';
import { ownTeams, type Session } from '../access/session.ts';
import { daysAfter } from '../calendar/days.ts';
import { date, text } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { containing, likeLiteral } from '../lists/containing.ts';
import { startOfDay } from '../teams/time-zone.ts';

type Where = Prisma.AuditEventWhereInput;

const MOST_WORDS = 10;
/** The details that hold what people typed. */
const SEARCHED_DETAILS = ['name', 'reference', 'batch', 'email', 'owner', 'comment'];
/** Like the records that they are about, these are for admins, and for whoever did them. */
const CONFIDENTIAL = ['invitation.created', 'invitation.revoked', 'token.created', 'token.revoked'];

const names = (pattern: RegExp, complaint: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string().regex(pattern, complaint)).max(100, 'must have at most 100 entries').optional();

const schema = z.object({
  actorId: z.guid('must be an id').optional(),
  planId: z.guid('must be an id').optional(),
  kinds: names(/^[a-z_]+$/, 'must each be the first part of an action, such as version'),
  actions: names(/^[a-z_]+\.[a-z_]+$/, 'must each look like version.approved'),
  from: date.optional(),
  to: date.optional(),
  search: text(200).optional(),
});

export type AuditFilter = InputOf<typeof schema>;

/** The events that a session may read. */
export function readableEvents(session: Session): Where {
  const own = session.userId && !session.apiToken ? [{ actorId: session.userId }] : [];
  return {
    team: ownTeams(session),
    OR: [{ action: { notIn: CONFIDENTIAL } }, { team: ownTeams(session, 'ADMIN') }, ...own],
  };
}

/** Every part must hold. Days are those of the team's time zone, and both ends count. */
export function matchingEvents(session: Session, team: Team, filter: AuditFilter): Where {
  const { actorId, planId, kinds, actions, from, to, search = '' } = parseInput(schema, filter);
  if (from && to && from > to) refuse('INVALID', 'The first day must not be after the last.', ['from']);
  const words = search.split(/\s+/).filter(Boolean);
  if (words.length > MOST_WORDS) refuse('INVALID', `Search for at most ${MOST_WORDS} words.`, ['search']);
  const end = to && startOfDay(daysAfter(to, 1), team.timeZone);
  return {
    teamId: team.id,
    actorId,
    planId,
    action: { in: actions },
    createdAt: {
      gte: from && startOfDay(from, team.timeZone),
      // Prisma takes no year above 9999.
      lt: end && end.getUTCFullYear() <= 9999 ? end : undefined,
    },
    AND: [readableEvents(session), ...(kinds ? [ofKinds(kinds)] : []), ...words.map(mentioning)],
  };
}

function ofKinds(kinds: string[]): Where {
  // Prisma drops an empty OR that is nested, which would match everything.
  if (kinds.length === 0) return { id: { in: [] } };
  return { OR: kinds.map((kind) => ({ action: { startsWith: `${likeLiteral(kind)}.` } })) };
}

function mentioning(word: string): Where {
  const part = containing(word);
  const { contains, mode } = part;
  return {
    OR: [
      { action: part },
      { actor: { OR: [{ name: part }, { email: part }] } },
      { plan: { name: part } },
      { apiToken: { name: part } },
      ...SEARCHED_DETAILS.map((key) => ({ details: { path: [key], string_contains: contains, mode } })),
    ],
  };
}
