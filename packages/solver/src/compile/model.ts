import type { Goal, Problem } from '../problem/schema.ts';
import type { Conflicts } from './conflicts.ts';
import type { Suitability } from './suitability.ts';

/** Whole numbers in the model's own units, so that sums are exact. */
export interface Size {
  weight: number;
  volume: number;
  floor: number;
}

export const DIMENSIONS = ['weight', 'volume', 'floor'] as const;

/** Where an item's copies come from. Indices are into the problem's shipments. */
export interface Source {
  /** One line, or the lines of a group. */
  lines: number[];
  copies: number;
  /** A copy is one piece of the line, and not all of it. */
  byPiece: boolean;
}

/** Interchangeable copies of the least that can be moved: a line, a group, or one piece of a splittable line. */
export interface Item extends Size {
  count: number;
  /** What one copy adds to the fill measure. */
  fill: number;
  /** What one copy counts for within its level: its fill, or its pieces when it has none. */
  worth: number;
  /** 0 is the highest priority. Items that add nothing to the fill measure are at `Model.levels`, below all others. */
  level: number;
  mustLoad: boolean;
  /** In one copy. */
  pieces: number;
  /** How many shipments move when one copy does. */
  shipments: number;
  /** Its class in `Model.conflicts`; 0 travels with anything. */
  company: number;
  /** Its class in `Model.suitability`. */
  needs: number;
  /** Empty when no vehicle limits them. */
  destinations: number[];
  sources: Source[];
}

/** Interchangeable units. Its size is the room on one. A unit with pins is a kind of its own, with what they leave. */
export interface Kind extends Size {
  /** Index into the problem's vehicles. */
  vehicle: number;
  /** May be `Infinity`. */
  units: number;
  /** 0 for a unit with pins, which is paid for in any plan. */
  cost: number;
  minWeight: number;
  minVolume: number;
  maxDestinations: number;
  /** Its pins alone miss its minimum, so every plan adds to it. */
  mustUse: boolean;
  /** The conflict classes and destinations that pins have put aboard. */
  companies: number[];
  destinations: number[];
  pinned?: PinnedUnit;
}

export interface PinnedUnit {
  vehicle: number;
  unit: number;
  /** Pieces by the index of their shipment. */
  pieces: Map<number, number>;
}

/** A problem as the engines see it. Pins are applied, and what fits nowhere is set aside. */
export interface Model {
  problem: Problem;
  goal: Goal;
  items: Item[];
  kinds: Kind[];
  /** How many priority levels add to the fill measure. */
  levels: number;
  conflicts: Conflicts;
  suitability: Suitability;
  /** What one model unit of weight, or of volume, adds to the fill measure. */
  fillPerWeight: number;
  fillPerVolume: number;
  pinnedFill: number;
  pinnedCost: number;
  /** Every plan's cost is a multiple of this; 0 when there is no such step. */
  costStep: number;
  /**
   * How much a load can be understated, because its pieces have no common denominator within 2⁵³. Sizes are rounded
   * down, so bounds stay valid. Nearly always 0; otherwise a packing counts only once the checker has passed it.
   */
  rounding: Size;
}

/** What one unit carries, besides its pins: `copies[n]` of `items[n]`, each item once. */
export interface Stowage {
  kind: number;
  items: number[];
  copies: number[];
  /** The number of its unit, when it takes over from a load of an earlier plan. */
  unit?: number;
}

/** A plan in the model's terms. It lists no empty unit. */
export type Packing = Stowage[];

/** The order of importance: -1 for a mandatory item, and otherwise its level. */
export function tierOf({ mustLoad, level }: Item): number {
  return mustLoad ? -1 : level;
}

export function hasMinimum(kind: Kind): boolean {
  return kind.minWeight > 0 || kind.minVolume > 0;
}

/** The copies of each item that a packing leaves behind. */
export function leftBehind({ items }: Model, packing: Packing): Float64Array {
  const left = new Float64Array(items.length);
  for (let item = 0; item < items.length; item++) left[item] = items[item].count;
  for (const load of packing) for (let at = 0; at < load.items.length; at++) left[load.items[at]] -= load.copies[at];
  return left;
}

/** The units of each kind that a packing does not use. */
export function idleUnits({ kinds }: Model, packing: Packing): number[] {
  const idle = kinds.map(({ units }) => units);
  for (const { kind } of packing) idle[kind]--;
  return idle;
}

/** The summed size of `copies[item]` of every item. */
export function totalSize({ items }: Model, copies: ArrayLike<number>): Size {
  const total = { weight: 0, volume: 0, floor: 0 };
  for (let item = 0; item < items.length; item++) addSize(total, items[item], copies[item]);
  return total;
}

export function addSize(total: Size, size: Size, times: number): void {
  // Zero times an unlimited number of units is zero.
  if (size.weight > 0) total.weight += size.weight * times;
  if (size.volume > 0) total.volume += size.volume * times;
  if (size.floor > 0) total.floor += size.floor * times;
}

/** How many of `size` go into the room, up to `most`. */
export function copiesWithin(size: Size, weight: number, volume: number, floor: number, most: number): number {
  if (size.weight > weight || size.volume > volume || size.floor > floor) return 0;
  if (most <= 1) return most;
  let copies = most;
  if (size.weight > 0) copies = Math.min(copies, Math.floor(weight / size.weight));
  if (size.volume > 0) copies = Math.min(copies, Math.floor(volume / size.volume));
  if (size.floor > 0) copies = Math.min(copies, Math.floor(floor / size.floor));
  return copies;
}

/** The most room of any kind in each dimension, and at least 1: a yardstick that makes them comparable. */
export function largestRoom({ kinds }: Model): Size {
  const room = { weight: 1, volume: 1, floor: 1 };
  for (const { weight, volume, floor } of kinds) {
    room.weight = Math.max(room.weight, weight);
    room.volume = Math.max(room.volume, volume);
    room.floor = Math.max(room.floor, floor);
  }
  return room;
}

/** The summed size of a load. */
export function sizeOf({ items }: Model, load: Pick<Stowage, 'items' | 'copies'>): Size {
  const size = { weight: 0, volume: 0, floor: 0 };
  for (let at = 0; at < load.items.length; at++) addSize(size, items[load.items[at]], load.copies[at]);
  return size;
}

/** What a size adds to the fill measure. */
export function fillOf({ fillPerWeight, fillPerVolume }: Model, { weight, volume }: Size): number {
  return (fillPerWeight > 0 ? fillPerWeight * weight : 0) + (fillPerVolume > 0 ? fillPerVolume * volume : 0);
}
