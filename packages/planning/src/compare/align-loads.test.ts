import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignLoads } from './align-loads.ts';
import { shipmentMoves } from './shipment-moves.ts';

/** Each load is a text of one-letter shipments, a letter for each piece. */
const loadsOf = (texts, kind = 'truck') =>
  texts.map((text, index) => ({
    kind,
    vehicleId: kind,
    unit: index + 1,
    lines: [...new Set(text)].map((shipmentId) => ({ shipmentId, pieces: text.split(shipmentId).length - 1 })),
  }));
const movesOf = (...versions) =>
  shipmentMoves(alignLoads(versions), versions.length - 1).map(
    ({ shipmentId, pieces, from, to }) => `${shipmentId.repeat(pieces)} ${from?.unit ?? '-'}>${to?.unit ?? '-'}`,
  );

test('the same loads in any order are no change, split lines included', () => {
  const texts = fc.array(fc.stringMatching(/^[a-d]{1,6}$/), { minLength: 1, maxLength: 7 });
  const orders = texts.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));
  const property = fc.property(orders, ([before, after]) => {
    expect(movesOf(loadsOf(before), loadsOf(after))).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test.each([
  [['abc', 'de'], ['dec', 'ab'], ['c 1>1']],
  [
    ['ab', 'cd'],
    ['cdx', 'a'],
    ['b 1>-', 'x ->1'],
  ],
  [['aaab', 'c'], ['ab', 'aac'], ['aa 1>2']],
  [
    ['aaa', 'b'],
    ['a', 'ab'],
    ['a 1>2', 'a 1>-'],
  ],
  [
    ['abcde', 'fg'],
    ['abcfg', 'de'],
    ['a 1>1', 'b 1>1', 'c 1>1'],
  ],
])('%j to %j moves %j', (before, after, moves) => {
  expect(movesOf(loadsOf(before), loadsOf(after))).toEqual(moves);
});

test('a load on another kind of vehicle has moved', () => {
  expect(alignLoads([loadsOf(['ab']), loadsOf(['ab'], 'van')])).toHaveLength(2);
  expect(movesOf(loadsOf(['ab']), loadsOf(['ab'], 'van'))).toEqual(['a 1>1', 'b 1>1']);
});

test('a third version finds the row that the second one began', () => {
  const rows = alignLoads([loadsOf(['a']), loadsOf(['a', 'b']), loadsOf(['b', 'a'])]);
  expect(rows.map((row) => row.map((load) => load?.unit))).toEqual([
    [1, 1, 2],
    [undefined, 2, 1],
  ]);
});

test('what a version moves does not depend on the versions beside it', () => {
  const plan = fc
    .array(fc.nat(3), { minLength: 6, maxLength: 6 })
    .map((trucks) =>
      loadsOf(
        [0, 1, 2, 3]
          .map((truck) => [...'abcdef'].filter((_, index) => trucks[index] === truck).join(''))
          .filter(Boolean),
      ),
    );
  const property = fc.property(plan, plan, plan, (first, second, third) => {
    expect(movesOf(first, second, third)).toEqual(movesOf(first, third));
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
