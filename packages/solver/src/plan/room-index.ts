import type { Amount } from './amount.ts';
import { amountsOf, type ByMeasure, MEASURES } from './measures.ts';
import type { Cargo } from './read-loads.ts';

export interface Space {
  cargo: Cargo;
  amounts: ByMeasure<Amount>;
}

/** The most free room of any unit below it, in floats. A leaf is one unit. */
export type RoomIndex = { free: ByMeasure<number> } & ({ space: Space } | { halves: [RoomIndex, RoomIndex] });

/** Covers float error in `free`. A leaf is then judged exactly. */
const SLACK = 0.01;

/** A tree over at least one unit. Sorted by free weight, a search by weight and volume takes logarithmic time. */
export function indexRoom(cargoes: Cargo[]): RoomIndex {
  const leaves = cargoes.map((cargo): RoomIndex => {
    const amounts = amountsOf(cargo.lots);
    const free = { ...cargo.capacity.usable };
    for (const measure of MEASURES) free[measure] -= amounts[measure].value;
    return { free, space: { cargo, amounts } };
  });
  return join(leaves.sort((a, b) => b.free.weight - a.free.weight));
}

function join(leaves: RoomIndex[]): RoomIndex {
  if (leaves.length === 1) return leaves[0];
  const first = join(leaves.slice(0, leaves.length >> 1));
  const second = join(leaves.slice(leaves.length >> 1));
  const free = { ...first.free };
  for (const measure of MEASURES) free[measure] = Math.max(free[measure], second.free[measure]);
  return { free, halves: [first, second] };
}

/** Visits the units that have room for `need`, until `visit` returns true. */
export function someWithRoom(index: RoomIndex, need: ByMeasure<Amount>, visit: (space: Space) => boolean): boolean {
  const { free } = index;
  if (
    need.weight.value > free.weight + SLACK ||
    need.volume.value > free.volume + SLACK ||
    need.loadingMetres.value > free.loadingMetres + SLACK
  )
    return false;
  if ('halves' in index)
    return someWithRoom(index.halves[0], need, visit) || someWithRoom(index.halves[1], need, visit);
  const { cargo, amounts } = index.space;
  return (
    MEASURES.every((measure) => amounts[measure].compare(cargo.capacity.usable[measure], need[measure]) <= 0) &&
    visit(index.space)
  );
}
