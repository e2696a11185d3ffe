import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { remembered, rememberedRows } from './remembered.ts';

const readsOf = async (key, lines) => {
  const read = vi.fn(async () => ({ lines }));
  for (const _ of [1, 2]) expect(await remembered(key, read, (value) => value.lines)).toEqual({ lines });
  return read.mock.calls.length;
};

test('a value is read once, unless it is huge or many others have come since', async () => {
  const key = randomUUID();
  expect([await readsOf(key, 60), await readsOf(randomUUID(), 50_000), await readsOf(key, 60)]).toEqual([1, 2, 0]);
  for (let other = 0; other < 10; other++) await readsOf(randomUUID(), 4000);
  expect(await readsOf(key, 60)).toBe(1);
});

test('a read that failed is tried again', async () => {
  const key = randomUUID();
  await expect(remembered(key, () => Promise.reject(new Error('away')), Number)).rejects.toThrow('away');
  expect(await readsOf(key, 1)).toBe(1);
});

test('rows are read only for the parents that are new, even where one has none', async () => {
  const kind = randomUUID();
  const [a1, b1, a2] = [
    ['a', 1],
    ['b', 1],
    ['a', 2],
  ].map(([parent, place]) => ({ parent, place }));
  const read = vi.fn(async (ids) => [a1, b1, a2].filter(({ parent }) => ids.includes(parent)));
  expect(await rememberedRows(kind, ['a', 'empty'], 'parent', read)).toEqual([a1, a2]);
  expect(await rememberedRows(kind, ['b', 'empty', 'a'], 'parent', read)).toEqual([b1, a1, a2]);
  expect(read.mock.calls).toEqual([[['a', 'empty']], [['b']]]);
});

test('a huge plan’s lines are not kept, although each of its loads has few', async () => {
  const kind = randomUUID();
  const loads = Array.from({ length: 100 }, (_, index) => `load ${index}`);
  const read = vi.fn(async (ids) => ids.flatMap((load) => Array(100).fill({ load })));
  for (const _ of [1, 2]) expect(await rememberedRows(kind, loads, 'load', read)).toHaveLength(10_000);
  expect(read).toHaveBeenCalledTimes(2);
});
