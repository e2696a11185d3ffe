import type { Random } from '../search/random.ts';
import { type Chromosome, LEFT_BEHIND } from './encoding.ts';

/**
 * Section 2.5: the two exchange a segment, in place. Its ends first move outward until both have 0 there, so that no
 * run of loaded shipments is cut.
 */
export function crossSegments(first: Chromosome, second: Chromosome, random: Random): void {
  const cuts = [random.below(first.length), random.below(first.length)];
  let [start, end] = [Math.min(...cuts), Math.max(...cuts)];
  const isGap = (position: number): boolean => first[position] === LEFT_BEHIND && second[position] === LEFT_BEHIND;
  while (start > 0 && !isGap(start)) start--;
  while (end < first.length - 1 && !isGap(end)) end++;
  const segment = first.slice(start, end + 1);
  first.set(second.subarray(start, end + 1), start);
  second.set(segment, start);
}
