import { Hold } from '../compile/hold.ts';
import type { Random } from '../search/random.ts';
import { type Chromosome, type Encoding, emptyHolds, LEFT_BEHIND, stow } from './encoding.ts';

/**
 * Makes a chromosome keep the rules, in place, and returns its holds. Tier by tier, it drops at random what does not
 * fit, then adds at random what still does. The paper has no such step; its penalties alone fall short of its results.
 */
export function repair(encoding: Encoding, chromosome: Chromosome, random: Random): Hold[] {
  const { model, genes, tiers } = encoding;
  const holds = emptyHolds(encoding);
  const isInUse = (hold: Hold): boolean => hold.items.length > 0 || hold.limits.pinned !== undefined;

  function place(position: number, isOpen: (hold: Hold) => boolean): boolean {
    const first = random.below(holds.length);
    for (let step = 0; step < holds.length; step++) {
      const at = (first + step) % holds.length;
      if (!isOpen(holds[at]) || !stow(holds[at], genes[position])) continue;
      chromosome[position] = at + 1;
      return true;
    }
    return false;
  }

  const orders = tiers.map((tier) => random.shuffle(tier.slice()));
  const isUnused = (hold: Hold): boolean => !isInUse(hold);
  for (const order of orders) {
    for (const position of order)
      if (chromosome[position] !== LEFT_BEHIND && !stow(holds[chromosome[position] - 1], genes[position]))
        chromosome[position] = LEFT_BEHIND;
    // Vehicles in use come first, or a thin spread would leave them all under their minimum.
    for (const position of order)
      if (chromosome[position] === LEFT_BEHIND && !place(position, isInUse)) place(position, isUnused);
  }

  const short = holds.map((hold) => hold.items.length > 0 && !hold.reachesMinimum());
  if (!short.includes(true)) return holds;
  for (const [at, { kind, unit }] of holds.entries())
    if (short[at]) holds[at] = Hold.of(model, { kind, unit, items: [], copies: [] });
  for (const position of orders.flat()) {
    if (chromosome[position] === LEFT_BEHIND || !short[chromosome[position] - 1]) continue;
    chromosome[position] = LEFT_BEHIND;
    place(position, (hold) => hold.reachesMinimum());
  }
  return holds;
}
