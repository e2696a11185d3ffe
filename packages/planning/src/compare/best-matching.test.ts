import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestMatching } from './best-matching.ts';

const bruteForce = ([row, ...rest], taken = []) =>
  row
    ? Math.max(
        bruteForce(rest, taken),
        ...[...row].flatMap(([column, gain]) =>
          taken.includes(column) ? [] : gain + bruteForce(rest, [...taken, column]),
        ),
      )
    : 0;

test('finds the greatest gain, where taking the largest pair first does not', () => {
  const row = fc
    .array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 9 })), { maxLength: 5 })
    .map((pairs) => new Map(pairs));
  const property = fc.property(fc.array(row, { maxLength: 6 }), (rows) => {
    const columns = bestMatching(rows);
    const used = columns.filter((column) => column >= 0);
    expect(new Set(used).size).toBe(used.length);
    expect(columns.reduce((sum, column, index) => sum + (column < 0 ? 0 : rows[index].get(column)), 0)).toBe(
      bruteForce(rows),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
