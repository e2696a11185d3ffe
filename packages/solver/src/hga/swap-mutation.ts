import type { Random } from '../search/random.ts';
import type { Chromosome } from './encoding.ts';

/** Enough to find one differing gene in ten, nine times in ten. */
const MOST_DRAWS = 22;

/** Section 2.6, in place: each gene, with the chance `rate`, changes places with another that differs from it. */
export function mutateBySwaps(chromosome: Chromosome, rate: number, random: Random): void {
  for (let position = 0; position < chromosome.length; position++) {
    if (!random.chance(rate)) continue;
    let other = position;
    for (let draws = 0; draws < MOST_DRAWS && chromosome[other] === chromosome[position]; draws++)
      other = random.below(chromosome.length);
    [chromosome[position], chromosome[other]] = [chromosome[other], chromosome[position]];
  }
}
