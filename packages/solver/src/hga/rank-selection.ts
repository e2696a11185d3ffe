import type { Random } from '../search/random.ts';

/**
 * Section 2.4: draws a new population from one that is sorted best first. Rank i of N has the chance
 * (a - b · i / (N + 1)) / N, where a is the pressure and b = 2 (a - 1). If the best so far is lost, it replaces the worst.
 */
export function selectByRank<T>(ranked: T[], elite: T, pressure: number, random: Random): T[] {
  const size = ranked.length;
  const slope = 2 * (pressure - 1);
  const chanceUpTo = (rank: number): number => (rank * (pressure - (slope * (rank + 1)) / (2 * (size + 1)))) / size;
  const drawn = ranked.map(() => {
    const ticket = random.next();
    let [low, high] = [0, size - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (chanceUpTo(middle + 1) > ticket) high = middle;
      else low = middle + 1;
    }
    return low;
  });
  const selected = drawn.map((index) => ranked[index]);
  if (!selected.includes(elite)) selected[drawn.indexOf(Math.max(...drawn))] = elite;
  return selected;
}
