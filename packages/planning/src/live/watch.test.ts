import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Turns } from './turns.ts';
import { watch } from './watch.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Thirty people on the pages of plans 0 to 29, who have each had their first message. */
async function office() {
  const listeners = new Set();
  const turns = new Turns();
  const announcements = {
    on: (_, listener) => listeners.add(listener) && { turns, stop: () => listeners.delete(listener) },
  };
  const heard = [];
  const pages = Array.from({ length: 30 }, (_, page) =>
    watch(announcements, {
      teamId: 'team',
      read: async () => page,
      changedBy: () => true,
      isUrgent: ({ planId }) => planId === `${page}` || planId === 'everyone’s',
    }),
  );
  pages.map(async (messages) => {
    for await (const page of messages) heard.push(page);
  });
  await vi.advanceTimersByTimeAsync(0);
  heard.length = 0;
  function announce(planId, news = { eventId: 'event' }) {
    for (const listener of listeners) listener({ teamId: 'team', planId, ...news });
  }
  return { heard, announce, pages };
}

test('a change reaches its own plan’s page at once, and the others one by one', async () => {
  const { heard, announce } = await office();
  announce('29');
  await vi.advanceTimersByTimeAsync(950);
  expect(heard).toEqual([0, 29, 1, 2, 3, 4]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(new Set(heard).size).toBe(30);
  expect(heard).toHaveLength(30);
});

test('changes that come while a page waits are one message, and a page that has gone takes no turn', async () => {
  const { heard, announce, pages } = await office();
  for (let change = 0; change < 20; change++) announce();
  for (const page of pages.slice(1, 28)) await page.return();
  await vi.advanceTimersByTimeAsync(700);
  expect(heard.filter((page) => page > 0)).toEqual([28, 29]);
});

test('the pages of one plan hear of its change in quick succession, and of a run’s progress together', async () => {
  const { heard, announce } = await office();
  announce('everyone’s');
  await vi.advanceTimersByTimeAsync(200);
  expect(heard).toEqual([0, 1, 2]);
  await vi.advanceTimersByTimeAsync(2200);
  expect(heard.splice(0)).toHaveLength(30);
  announce('everyone’s', { runId: 'run' });
  await vi.advanceTimersByTimeAsync(0);
  expect(heard).toHaveLength(30);
});
