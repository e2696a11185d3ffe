import { append } from '../append.ts';
import type { EarlierPlan } from '../compile/earlier-plan.ts';
import { Hold, takes } from '../compile/hold.ts';
import { copiesWithin, type Item, type Model } from '../compile/model.ts';
import { ProblemError } from '../problem/problem-error.ts';

/** Section 2.1, widened to a fleet: each gene holds the number of a vehicle from 1, or `LEFT_BEHIND`. */
export type Chromosome = Int32Array;
export const LEFT_BEHIND = 0;

/** Up to this many copies in all, each has a gene of its own. Beyond it, equal copies share genes in batches. */
const MOST_SINGLE_COPIES = 2_000;
/** A batch is small enough for this many to go into any vehicle that takes it. */
const BATCHES_PER_VEHICLE = 16;
/** Genes times vehicles is the work of one repair, which is not interrupted. Genes times individuals is memory. */
const MOST_CELLS = 20_000_000;

/** What one gene stands for. */
export interface Gene {
  item: number;
  copies: number;
}

export interface Encoding {
  model: Model;
  genes: Gene[];
  /** Vehicle n is at n - 1. `unit` is set where it takes over a load of the earlier plan. */
  vehicles: { kind: number; unit?: number }[];
  /** The positions of the genes in the order of their claim to room: mandatory ones, then each priority. */
  tiers: number[][];
}

export function encode(model: Model, populationSize: number, earlier?: EarlierPlan): Encoding {
  const batches = batchesOf(model);
  const length = batches.reduce((sum, { copies, size }) => sum + Math.ceil(copies / size), 0);
  const unitsOfKind = model.kinds.map(({ units }) => Math.min(units, length));
  const units = unitsOfKind.reduce((sum, count) => sum + count, 0);
  refuseBeyondLimit(length, units, 'vehicles');
  refuseBeyondLimit(length, populationSize, 'individuals');

  const genes = batches.flatMap(({ copies, size }, item) =>
    Array.from({ length: Math.ceil(copies / size) }, (_, at) => ({ item, copies: Math.min(size, copies - at * size) })),
  );
  const vehicles = unitsOfKind.flatMap((count, kind) => {
    const before = earlier?.loads.filter((load) => load.kind === kind);
    return Array.from({ length: count }, (_, at) => ({ kind, unit: before?.[at]?.unit }));
  });
  const tiers = new Map<number, number[]>();
  for (const [position, { item }] of genes.entries())
    append(tiers, model.items[item].mustLoad ? -1 : model.items[item].level, position);
  return { model, genes, vehicles, tiers: [...tiers].sort(([a], [b]) => a - b).map(([, positions]) => positions) };
}

function batchesOf(model: Model): { copies: number; size: number }[] {
  const { items } = model;
  const offers = items.map((item) => offerOf(model, item));
  const singly = offers.reduce((sum, { copies }) => sum + copies, 0) <= MOST_SINGLE_COPIES;
  const genesPerItem = Math.ceil(MOST_SINGLE_COPIES / items.length);
  return offers.map(({ copies, leastFit }) => {
    const size = Math.min(Math.ceil(copies / genesPerItem), Math.floor(leastFit / BATCHES_PER_VEHICLE));
    return { copies, size: singly ? 1 : Math.max(1, size) };
  });
}

/** The copies that the fleet could hold at most, and the fewest that fill a vehicle. */
function offerOf(model: Model, item: Item): { copies: number; leastFit: number } {
  if (item.count === 1) return { copies: 1, leastFit: 1 };
  let [room, leastFit] = [0, Infinity];
  for (const kind of model.kinds) {
    if (!takes(model, kind, item)) continue;
    const fit = copiesWithin(item, kind.weight, kind.volume, kind.floor, item.count * BATCHES_PER_VEHICLE);
    room += fit * kind.units;
    leastFit = Math.min(leastFit, fit);
  }
  return { copies: Math.min(item.count, room), leastFit };
}

function refuseBeyondLimit(genes: number, count: number, noun: string): void {
  if (genes * count <= MOST_CELLS) return;
  const [a, b, limit] = [genes, count, MOST_CELLS].map((value) => value.toLocaleString('en'));
  const message = `is "hga", which takes at most ${limit} genes times ${noun}, not ${a} times ${b}; use "auto"`;
  throw new ProblemError([{ path: 'options.algorithm', message }]);
}

/** Vehicle n is at n - 1. */
export function emptyHolds({ model, vehicles }: Encoding): Hold[] {
  return vehicles.map(({ kind, unit }) => {
    const hold = new Hold(model, kind);
    hold.unit = unit;
    return hold;
  });
}

/** Loads all that a gene stands for, if the rules allow it. */
export function stow(hold: Hold, { item, copies }: Gene): boolean {
  if (hold.roomFor(item, copies) < copies) return false;
  hold.add(item, copies);
  return true;
}

/** The earlier plan as a chromosome. It may break today's rules until it is repaired. */
export function chromosomeOfEarlier({ genes, vehicles }: Encoding, earlier: EarlierPlan): Chromosome {
  const chromosome = new Int32Array(genes.length);
  const free = new Map<number, number[]>();
  for (let position = genes.length - 1; position >= 0; position--) append(free, genes[position].item, position);
  for (const [index, { kind, unit }] of vehicles.entries())
    for (const [item, copies] of earlier.loadOn(kind, unit)?.copiesOf ?? []) {
      const positions = free.get(item) ?? [];
      for (let owed = copies; positions.length > 0; positions.pop()) {
        const position = positions[positions.length - 1];
        owed -= genes[position].copies;
        if (owed < 0) break;
        chromosome[position] = index + 1;
      }
    }
  return chromosome;
}
