import { FINE_STEPS, tuneBlend } from '../../bounds/tune-blend.ts';
import { takes } from '../../compile/hold.ts';
import { copiesWithin, DIMENSIONS, type Kind, type Model, type Size } from '../../compile/model.ts';
import { TailTable } from './tail-table.ts';

/** With no more cells than this, the caller wants a quick look. */
const QUICK_CELLS = 300;

/**
 * The items that may go on one kind, best profit for their bulk first, with bounds on what any tail of them can add.
 * Bulk blends the three sizes into one: a load that fits has at most `room` of it, whatever the blend.
 */
export class Shortlist {
  readonly items: number[];
  readonly room: number;
  readonly weight: Float64Array;
  readonly volume: Float64Array;
  readonly floor: Float64Array;
  readonly bulk: Float64Array;
  readonly profit: Float64Array;
  /** The most copies in one load. */
  readonly most: Float64Array;
  work = 0;
  /** From each position on: the best profit for a unit of bulk, and the profit that takes no bulk. */
  private readonly rate: Float64Array;
  private readonly free: Float64Array;
  private readonly byBulk: TailTable;
  private readonly byWeight?: TailTable;
  private readonly byVolume?: TailTable;

  /** `blend` is tuned in place, and makes a good start for the next call. More `cells` give a tighter bound. */
  constructor(model: Model, kind: Kind, offer: Offer, blend: Size, cells: number) {
    const { profits, available, isListed } = offer;
    const all = model.items;
    const listed = [...all.keys()].filter(
      (item) => available[item] > 0 && isListed(item) && takes(model, kind, all[item]),
    );
    const most = new Float64Array(all.length);
    for (const item of listed)
      most[item] = copiesWithin(all[item], kind.weight, kind.volume, kind.floor, available[item]);
    const binding = DIMENSIONS.filter(
      (by) => listed.reduce((sum, item) => sum + all[item][by] * most[item], 0) > kind[by],
    );
    const bulk = new Float64Array(all.length);
    const rate = new Float64Array(all.length);
    const wholeRoom = binding.length === 1 ? Math.min(cells, kind[binding[0]]) : cells;
    // A little more, to cover the float error of taking bulks off it.
    this.room = wholeRoom * (1 + 1e-13);

    const sortBy = (shares: Size): number => {
      const sum = binding.reduce((total, by) => total + shares[by], 0);
      const per = (by: keyof Size): number => (binding.includes(by) ? ((shares[by] / sum) * wholeRoom) / kind[by] : 0);
      const [perWeight, perVolume, perFloor] = DIMENSIONS.map(per);
      for (const item of listed) {
        bulk[item] = all[item].weight * perWeight + all[item].volume * perVolume + all[item].floor * perFloor;
        rate[item] = profits[item] > 0 ? Math.min(Number.MAX_VALUE, profits[item] / bulk[item]) : profits[item];
      }
      listed.sort((a, b) => rate[b] - rate[a] || bulk[b] - bulk[a]);
      this.work += 60 * listed.length;
      let [room, total] = [this.room, 0];
      for (const item of listed) {
        if (profits[item] <= 0) break;
        if (bulk[item] * most[item] > room) return total + rate[item] * room;
        room -= bulk[item] * most[item];
        total += profits[item] * most[item];
      }
      return total;
    };
    tuneBlend(blend, binding, cells > QUICK_CELLS ? FINE_STEPS : [1.5], sortBy);
    sortBy(blend);

    const column = (value: (item: number) => number): Float64Array => {
      const values = new Float64Array(listed.length);
      for (let at = 0; at < listed.length; at++) values[at] = value(listed[at]);
      return values;
    };
    this.items = listed;
    this.weight = column((item) => all[item].weight);
    this.volume = column((item) => all[item].volume);
    this.floor = column((item) => all[item].floor);
    this.bulk = column((item) => bulk[item]);
    this.profit = column((item) => profits[item]);
    this.most = column((item) => most[item]);
    this.rate = new Float64Array(listed.length + 1);
    this.free = new Float64Array(listed.length + 1);
    for (let at = listed.length - 1; at >= 0; at--) {
      const profit = Math.max(0, this.profit[at]);
      const isFree = this.bulk[at] === 0;
      this.free[at] = this.free[at + 1] + (isFree ? profit * this.most[at] : 0);
      this.rate[at] = Math.max(this.rate[at + 1], isFree ? 0 : profit / this.bulk[at]);
    }
    this.byBulk = new TailTable(this.bulk, this.profit, this.most, wholeRoom, cells);
    this.work += this.byBulk.work;
    // Deep in a search the room left is lopsided, and the blend no longer suits it.
    if (binding.length < 2 || cells <= QUICK_CELLS) return;
    this.byWeight = new TailTable(this.weight, this.profit, this.most, kind.weight, Math.ceil(cells / 4));
    this.byVolume = new TailTable(this.volume, this.profit, this.most, kind.volume, Math.ceil(cells / 4));
    this.work += this.byWeight.work + this.byVolume.work;
  }

  /** The most that the items from `position` on can add within `room`, if any part of one could be taken. */
  linearBound(position: number, room: number): number {
    return this.free[position] + this.rate[position] * room;
  }

  /** The most that the items from `position` on can add, by each dimension alone and by their blend. */
  tableBound(position: number, room: number, weight: number, volume: number): number {
    const bound = this.byBulk.bound(position, room);
    const { byWeight, byVolume } = this;
    return byWeight && byVolume
      ? Math.min(bound, byWeight.bound(position, weight), byVolume.bound(position, volume))
      : bound;
  }
}

export interface Offer {
  /** For each item, of one copy. */
  profits: Float64Array;
  available: Float64Array;
  isListed: (item: number) => boolean;
}
