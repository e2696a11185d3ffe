import type { Kind, Model, Stowage } from '../../compile/model.ts';
import type { Shortlist } from './shortlist.ts';

/** Deeper than this, a branch is given up rather than risk the call stack. */
const MOST_LOTS = 500;
/** In a broad search, each choice down to this depth gets this share of the work that remains. */
const [BROAD_DEPTH, BROAD_SHARE] = [2, 0.3];

export interface Pattern extends Stowage {
  profit: number;
}

/** Branch and bound over the loads of one kind that keep every rule, one first item at a time. */
export class LoadFinder {
  /** Only loads with more profit are found. */
  threshold = 0;
  /** Whether all loads above the threshold are kept. Otherwise each find raises it. */
  keepsAll = false;
  found: Pattern[] = [];
  work = 0;
  /** Whether a search that is cut short should have looked broadly, not deeply. */
  spreads = false;
  /** The most profit of any load in the parts that were given up. */
  unsearched = -Infinity;
  readonly list: Shortlist;
  private readonly model: Model;
  private readonly kind: number;
  private readonly limits: Kind;
  private readonly company: Int32Array;
  /** For each depth, the positions that can still be added. */
  private readonly open: Int32Array[];
  private readonly path: number[] = [];
  private readonly copies: number[] = [];
  private readonly stops: number[];
  private mostWork = 0;

  constructor(model: Model, kind: number, list: Shortlist, limits = model.kinds[kind]) {
    this.model = model;
    this.kind = kind;
    this.limits = limits;
    this.list = list;
    this.company = Int32Array.from(list.items, (item) => model.items[item].company);
    this.open = [Int32Array.from(list.items.keys())];
    this.stops = this.limits.destinations.slice();
  }

  /** No load whose first item is at `position` or later has more profit. */
  boundFrom(position: number): number {
    const { list, limits } = this;
    return Math.min(
      list.linearBound(position, list.room),
      list.tableBound(position, list.room, limits.weight, limits.volume),
    );
  }

  /** Searches the loads whose first item is at `position`. */
  searchBranch(position: number, mostWork: number): void {
    const { weight, volume, floor } = this.limits;
    this.mostWork = this.work + mostWork;
    this.branch(
      0,
      position,
      this.list.items.length,
      0,
      this.list.room,
      weight,
      volume,
      floor,
      this.boundFrom(position),
    );
  }

  /** Adds each number of copies of the item at `index` of this depth's open list. The sizes are the room left. */
  private branch(
    depth: number,
    index: number,
    length: number,
    profit: number,
    room: number,
    weight: number,
    volume: number,
    floor: number,
    bound: number,
  ): void {
    const { list, stops } = this;
    const at = this.open[depth][index];
    const next = index + 1 < length ? this.open[depth][index + 1] : list.items.length;
    let copies = list.most[at];
    if (copies > 1) {
      if (list.weight[at] > 0) copies = Math.min(copies, Math.floor(weight / list.weight[at]));
      if (list.volume[at] > 0) copies = Math.min(copies, Math.floor(volume / list.volume[at]));
      if (list.floor[at] > 0) copies = Math.min(copies, Math.floor(floor / list.floor[at]));
    }
    const stopsBefore = stops.length;
    if (this.limits.maxDestinations < Infinity)
      for (const stop of this.model.items[list.items[at]].destinations) if (!stops.includes(stop)) stops.push(stop);
    for (; copies > 0; copies--) {
      this.work += 4;
      if (this.work > this.mostWork || depth >= MOST_LOTS) {
        this.unsearched = Math.max(this.unsearched, bound);
        break;
      }
      const total = profit + list.profit[at] * copies;
      const rest = Math.max(0, room - list.bulk[at] * copies);
      if (total + list.linearBound(next, rest) <= this.threshold) {
        // Fewer copies free room only for items that are worth less.
        if (list.profit[at] > 0) break;
        continue;
      }
      const weightLeft = weight - list.weight[at] * copies;
      const volumeLeft = volume - list.volume[at] * copies;
      if (total + list.tableBound(next, rest, weightLeft, volumeLeft) <= this.threshold) continue;
      this.path[depth] = at;
      this.copies[depth] = copies;
      this.extend(depth + 1, index + 1, length, total, rest, weightLeft, volumeLeft, floor - list.floor[at] * copies);
    }
    if (stops.length > stopsBefore) stops.length = stopsBefore;
  }

  /** Records the load so far, narrows the open list to what can join it, and branches on that. */
  private extend(
    depth: number,
    from: number,
    to: number,
    profit: number,
    room: number,
    weight: number,
    volume: number,
    floor: number,
  ): void {
    const { list, limits, company } = this;
    if (
      profit > this.threshold &&
      limits.weight - weight >= limits.minWeight &&
      limits.volume - volume >= limits.minVolume
    )
      this.record(depth, profit);
    if (depth === this.open.length) this.open.push(new Int32Array(list.items.length));
    const before = this.open[depth - 1];
    const open = this.open[depth];
    const newcomer = company[this.path[depth - 1]];
    const limitsStops = limits.maxDestinations < Infinity;
    const { weight: weights, volume: volumes, floor: floors } = list;
    let length = 0;
    let hope = profit;
    let spare = room;
    for (let index = from; index < to; index++) {
      const at = before[index];
      if (weights[at] > weight || volumes[at] > volume || floors[at] > floor) continue;
      if (newcomer !== 0 && this.model.conflicts.clash(newcomer, company[at])) continue;
      if (limitsStops && !this.servesToo(at)) continue;
      open[length++] = at;
      if (spare < 0 || list.profit[at] <= 0) continue;
      // Dantzig's bound, on the narrowed list.
      const bulk = list.bulk[at] * list.most[at];
      hope += bulk <= spare ? list.profit[at] * list.most[at] : (list.profit[at] * spare) / list.bulk[at];
      spare -= bulk;
      if (spare < 0 && hope <= this.threshold) {
        this.work += index - from;
        return;
      }
    }
    this.work += 6 + (to - from);
    const { mostWork } = this;
    for (let index = 0; index < length; index++) {
      const at = open[index];
      const tail = Math.min(list.linearBound(at, room), list.tableBound(at, room, weight, volume));
      const bound = Math.min(hope, profit + tail);
      if (bound <= this.threshold) break;
      if (this.work > mostWork) {
        this.unsearched = Math.max(this.unsearched, bound);
        break;
      }
      // Early choices matter most, so the first of them must not use up all the work.
      if (this.spreads && depth <= BROAD_DEPTH)
        this.mostWork = Math.min(mostWork, this.work + BROAD_SHARE * (mostWork - this.work) + length);
      this.branch(depth, index, length, profit, room, weight, volume, floor, bound);
    }
    this.mostWork = mostWork;
  }

  private servesToo(at: number): boolean {
    let stops = this.stops.length;
    for (const stop of this.model.items[this.list.items[at]].destinations) if (!this.stops.includes(stop)) stops++;
    return stops <= this.limits.maxDestinations;
  }

  private record(depth: number, profit: number): void {
    const items = this.path.slice(0, depth).map((at) => this.list.items[at]);
    const pattern = { kind: this.kind, items, copies: this.copies.slice(0, depth), profit };
    this.work += 40 + 5 * depth;
    if (!this.keepsAll) {
      this.threshold = profit;
      this.found[0] = pattern;
    } else this.found.push(pattern);
  }
}
