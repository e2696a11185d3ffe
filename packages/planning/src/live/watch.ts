import { setTimeout as sleep } from 'node:timers/promises';
import { refuse } from '../access/refusal.ts';
import type { Announcement, Announcements } from './announcements.ts';

export interface Watched<State> {
  teamId: string;
  /** Null once the caller may no longer read it. */
  read(): Promise<State | null>;
  changedBy(announcement: Announcement): boolean;
  /** It goes before the team's other subscriptions. */
  isUrgent(announcement: Announcement): boolean;
  isFinal?(state: State): boolean;
}

const RETRY_MS = 1000;
/** Of one record in a row. A read that fails for longer is no passing outage. */
const MOST_FAILED_READS = 60;

/**
 * A record as it is now, and again after each change. Changes that come while the consumer is busy fold into one, so
 * nothing queues up. Any event of the team may have been the caller's removal, so each one checks their access.
 * A read that fails is tried again, so that a subscription outlasts a restart of the database.
 */
export function watch<State>(announcements: Announcements, watched: Watched<State>): AsyncIterableIterator<State> {
  let [changed, doubted, ended] = [true, true, false];
  let wake = (): void => {};
  const { turns, stop } = announcements.on(watched.teamId, (announcement) => {
    changed ||= !announcement || watched.changedBy(announcement);
    const isEvent = announcement?.eventId !== undefined;
    const isUrgent = announcement !== undefined && watched.isUrgent(announcement);
    // An event makes a page read all of itself again. Other news, such as a run's progress, costs little.
    if (isUrgent && isEvent) turns.hurry(doubt);
    else if (isUrgent) doubt();
    else if (changed || isEvent) turns.join(doubt);
  });

  function doubt(): void {
    doubted = true;
    wake();
  }

  function end(): IteratorResult<State> {
    ended = true;
    stop();
    turns.leave(doubt);
    wake();
    return { done: true, value: undefined };
  }

  async function read(): Promise<State | null> {
    for (let failures = 1; ; failures++) {
      try {
        return await watched.read();
      } catch (error) {
        if (ended || failures === MOST_FAILED_READS) throw error;
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  }

  async function nextState(): Promise<IteratorResult<State>> {
    while (!ended) {
      if (!doubted) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      const due = changed;
      changed = doubted = false;
      turns.leave(doubt);
      const state = (await read()) ?? refuse('FORBIDDEN', 'You are no longer in this team.');
      if (!due) continue;
      if (watched.isFinal?.(state)) end();
      return { value: state };
    }
    return end();
  }

  // Not a generator, whose `return` would wait for the next change before it let go.
  return {
    next: () =>
      nextState().catch((error) => {
        end();
        throw error;
      }),
    return: async () => end(),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
