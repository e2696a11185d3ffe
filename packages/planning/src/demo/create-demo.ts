import type { Database, Team } from '@loadwright/db';
import { z } from 'zod';
import { inTurn } from '../access/in-turn.ts';
import { type Session, userIdInPerson } from '../access/session.ts';
import { daysAfter } from '../calendar/days.ts';
import { wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { timeZone, todayIn } from '../teams/time-zone.ts';
import { inBackdatedTransaction, StoryClock } from './backdating.ts';
import { claimWaitingDemo, demoOf, handOver } from './demo-owner.ts';
import { openOffice } from './office.ts';
import { playStory } from './play-story.ts';

const SIX_MONTHS = 183;

const schema = z.object({ timeZone: timeZone.default('UTC'), days: wholeNumber(0, SIX_MONTHS).default(SIX_MONTHS) });

export type DemoOptions = InputOf<typeof schema>;

export interface Demo {
  team: Team;
  /** False when it was there already. */
  created: boolean;
}

/** The caller's demo team, which is made unless they have one. */
export async function createDemo(session: Session, options: DemoOptions = {}): Promise<Demo> {
  const userId = userIdInPerson(session, 'make a demo');
  await claimWaitingDemo(session);
  return ensureDemo(session.db, userId, options);
}

/** Without an owner, the demo waits for the server's first account. It is one transaction, so none is seen half made. */
export async function ensureDemo(db: Database, ownerId: string | null, options: DemoOptions): Promise<Demo> {
  const { timeZone, days } = parseInput(schema, options);
  const earlier = await demoOf(db, ownerId);
  if (earlier) return { team: earlier, created: false };

  const clock = new StoryClock(timeZone);
  // One at a time in a process, so that demos never take more than one connection.
  return inTurn('demos', () =>
    inBackdatedTransaction(db, clock, async (tx) => {
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`demo of ${ownerId}`}, 0))`;
      const meanwhile = await demoOf(tx, ownerId);
      if (meanwhile) return { team: meanwhile, created: false };

      const today = new Date(todayIn(timeZone));
      clock.advanceTo(daysAfter(today, -days - 4), 9);
      const office = await openOffice(tx, clock, timeZone);
      await playStory(office, today, days);
      clock.advanceTo(daysAfter(today, 1), 0);
      if (ownerId) await handOver(tx, office.teamId, ownerId);
      return { team: await tx.team.findUniqueOrThrow({ where: { id: office.teamId } }), created: true };
    }),
  );
}
