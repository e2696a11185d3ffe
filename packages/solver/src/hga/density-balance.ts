import type { Hold } from '../compile/hold.ts';
import type { Random } from '../search/random.ts';
import { type Chromosome, type Encoding, emptyHolds, stow } from './encoding.ts';

/** How far a perturbed order may shift a density, on its scale from 0 to 1. */
const PERTURBATION = 0.25;

/**
 * Section 2.2: sorts by density and loads vehicle after vehicle from both ends in turn, so that dense and bulky
 * shipments even out. That gives one individual; with `random`, the order is perturbed to give others.
 */
export function densityBalance(encoding: Encoding, random?: Random): Chromosome {
  const { genes, tiers } = encoding;
  const densities = densitiesOf(encoding).map((density) => density + (random?.between(0, PERTURBATION) ?? 0));
  const chromosome = new Int32Array(genes.length);
  const holds = emptyHolds(encoding);

  /** Returns what is still waiting, in the same order. */
  function loadFromBothEnds(hold: Hold, vehicle: number, waiting: number[]): number[] {
    for (let turn = 0; turn < waiting.length; turn++) {
      const position = waiting[turn % 2 === 0 ? turn >> 1 : waiting.length - 1 - (turn >> 1)];
      if (stow(hold, genes[position])) chromosome[position] = vehicle;
    }
    return waiting.filter((position) => chromosome[position] !== vehicle);
  }

  for (const tier of tiers) {
    let waiting = tier.toSorted((a, b) => densities[b] - densities[a]);
    for (let at = 0; at < holds.length && waiting.length > 0; at++)
      waiting = loadFromBothEnds(holds[at], at + 1, waiting);
  }
  return chromosome;
}

/** Each gene's share of the scarcer measure, in vehicle loads. It sorts like weight over volume, but takes zeros. */
function densitiesOf({ model, genes }: Encoding): number[] {
  const least = (measure: 'weight' | 'volume'): number =>
    model.kinds.reduce((smallest, kind) => Math.min(smallest, kind[measure] || Infinity), Infinity);
  const [leastWeight, leastVolume] = [least('weight'), least('volume')];
  let weightExcess = 0;
  const shares = genes.map(({ item, copies }) => {
    const [weight, volume] = [model.items[item].weight / leastWeight, model.items[item].volume / leastVolume];
    weightExcess += (weight - volume) * copies;
    return weight / (weight + volume || 1);
  });
  return weightExcess > 0 ? shares : shares.map((share) => 1 - share);
}
