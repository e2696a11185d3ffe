import { expect, test } from 'vitest';
import { sketch } from '../../test-support/examples.ts';
import { compile } from '../compile/compile.ts';
import { Random } from '../search/random.ts';
import { acceptsChild } from './boltzmann-acceptance.ts';
import { densityBalance } from './density-balance.ts';
import { encode } from './encoding.ts';
import { selectByRank } from './rank-selection.ts';
import { repair } from './repair.ts';
import { crossSegments } from './segment-crossover.ts';
import { mutateBySwaps } from './swap-mutation.ts';

const encodingOf = (...parts) => encode(compile(sketch(...parts)).model, 2);
const sized = (...sizes) => sizes.map(([weightKg, volumeM3]) => ({ weightKg, volumeM3 }));

test('the start pairs the densest with the bulkiest, vehicle by vehicle', () => {
  const encoding = encodingOf(sized([7, 3], [9, 1], [3, 7], [1, 9], [5, 5]), [{ count: 2 }]);
  expect([...densityBalance(encoding)]).toEqual([2, 1, 2, 1, 0]);
});

test('repair drops an overload, but not the mandatory shipment, and adds what fits', () => {
  const encoding = encodingOf([{ weightKg: 7 }, { weightKg: 8, mustLoad: true }, { weightKg: 2 }]);
  const chromosome = Int32Array.of(1, 1, 0);
  repair(encoding, chromosome, new Random(1));
  expect([...chromosome]).toEqual([0, 1, 1]);
});

test("ranks are drawn with the paper's linear chances", () => {
  const random = new Random(1);
  const ranks = Array.from({ length: 60 }, (_, index) => index + 1);
  const drawn = Array.from({ length: 2000 }, () => selectByRank(ranks, 1, 1.5, random)).flat();
  for (const rank of [2, 15, 30, 45])
    expect(drawn.filter((entry) => entry === rank).length / 2000).toBeCloseTo(1.5 - rank / 61, 1);
});

test('selection always keeps the elite', () => {
  const random = new Random(1);
  for (let round = 0; round < 50; round++) expect(selectByRank(['a', 'b', 'c'], 'elite', 1, random)).toContain('elite');
});

test('crossover exchanges runs of loaded shipments whole', () => {
  const random = new Random(1);
  const children = new Set();
  for (let round = 0; round < 200; round++) {
    const [first, second] = [Int32Array.of(1, 1, 0, 1, 0, 0, 1), Int32Array.of(2, 0, 0, 2, 2, 0, 2)];
    crossSegments(first, second, random);
    children.add(first.join(''));
    expect(first.map((gene, at) => gene + second[at]).join('')).toBe('3103203');
  }
  expect([...children].sort()).toEqual(['1101001', '1101002', '1102201', '1102202', '2001001', '2002201', '2002202']);
});

test('mutation moves genes and loses none', () => {
  const chromosome = Int32Array.of(0, 0, 1, 1, 2, 3);
  mutateBySwaps(chromosome, 0, new Random(1));
  expect(chromosome.join('')).toBe('001123');
  mutateBySwaps(chromosome, 1, new Random(1));
  expect(chromosome.join('')).not.toBe('001123');
  expect(chromosome.sort().join('')).toBe('001123');
});

test('a worse child is accepted with the Boltzmann chance, and any other always', () => {
  const random = new Random(1);
  const rate = (loss, temperature) =>
    Array.from({ length: 5000 }).filter(() => acceptsChild(loss, temperature, random)).length / 5000;
  expect([rate(-1, 0), rate(0, 0), rate(1e-9, 0)]).toEqual([1, 1, 0]);
  expect(rate(0.5, 0.5)).toBeCloseTo(Math.exp(-1), 1);
});
