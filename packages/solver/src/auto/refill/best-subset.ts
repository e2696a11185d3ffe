import type { Hold } from '../../compile/hold.ts';
import { DIMENSIONS, type Model, type Size } from '../../compile/model.ts';
import { Scratch } from './scratch.ts';
import { type Candidate, countBits, MOST_MEMBERS, type SubsetList } from './subset-list.ts';

export interface Wanted {
  /** Only subsets with more profit than this. */
  above: number;
  /** No subset has more; the search ends on reaching it. */
  ceiling: number;
  /** A profit to pass over, so that a refill does not return the load it began with. */
  except: number;
  tolerance: number;
  mostWork: number;
}

/**
 * Chooses the most profitable subset of candidates to add to a unit, by meeting in the middle (Horowitz and Sahni):
 * it lists the subsets of two halves, and pairs only those whose summed profit could be the best.
 */
export class BestSubset {
  work = 0;
  /** Whether the last `find` looked at every pair that mattered. */
  isComplete = false;
  private readonly model: Model;
  private readonly scratch: Scratch;
  private readonly halves: SubsetList[];
  private room: Size = { weight: 0, volume: 0, floor: 0 };
  private hold?: Hold;
  private newStops: number[] = [];
  private mostStops = 0;
  /** For each member of the first half, those of the second that it clashes with. */
  private readonly crossClashes = new Int32Array(MOST_MEMBERS);

  constructor(model: Model, scratch = new Scratch()) {
    this.model = model;
    this.scratch = scratch;
    this.halves = scratch.halves;
  }

  /** How many subsets the shorter list has. */
  get size(): number {
    return Math.min(this.halves[0].length, this.halves[1].length);
  }

  begin(hold: Hold): void {
    const { limits, weight, volume, floor } = hold;
    this.hold = hold;
    this.room = { weight: limits.weight - weight, volume: limits.volume - volume, floor: limits.floor - floor };
    this.newStops = [];
    this.mostStops = limits.maxDestinations - hold.destinations.length;
    this.crossClashes.fill(0);
    for (const half of this.halves) half.clear();
  }

  /** Returns false when there is no place for another candidate. One that the unit cannot take is passed over. */
  add(item: number, copies: number, profit: number): boolean {
    const { hold, halves, model } = this;
    const entry = model.items[item];
    this.work += 30;
    if (!hold || hold.roomFor(item, copies) < copies) return true;
    let side = halves[0].length <= halves[1].length ? 0 : 1;
    if (halves[side].members.length === MOST_MEMBERS) side = 1 - side;
    if (halves[side].members.length === MOST_MEMBERS) return false;
    let stops = 0;
    if (this.mostStops < Infinity)
      for (const destination of entry.destinations) {
        if (hold.destinations.includes(destination)) continue;
        if (!this.newStops.includes(destination)) this.newStops.push(destination);
        if (this.newStops.length > MOST_MEMBERS) return false;
        stops |= 1 << this.newStops.indexOf(destination);
      }
    const [own, across] = [
      this.clashesIn(halves[side], entry.company),
      this.clashesIn(halves[1 - side], entry.company),
    ];
    const member = halves[side].members.length;
    if (side === 0) this.crossClashes[member] = across;
    else
      for (let other = 0; other < MOST_MEMBERS; other++) this.crossClashes[other] |= ((across >> other) & 1) << member;
    const size = { weight: entry.weight * copies, volume: entry.volume * copies, floor: entry.floor * copies };
    this.work += 3 * halves[side].length;
    halves[side].extend({ item, copies, profit, stops, ...size }, own, this.room, this.mostStops);
    return true;
  }

  /** The best subset that also brings the unit to its minimum; undefined when none is as wanted. */
  find(wanted: Wanted): { chosen: Candidate[]; profit: number } | undefined {
    const [first, second] = this.halves;
    const { except, tolerance } = wanted;
    const ceiling = Math.min(wanted.ceiling, this.relaxedProfit()) + tolerance;
    const buckets = second.length;
    const perProfit = (buckets - 1) / (ceiling || 1);
    this.sortSecondHalf(perProfit);
    const { room } = this;
    const { bucketEnds, sorted, order } = this.scratch;
    let best = wanted.above;
    let [bestFirst, bestSecond] = [-1, -1];
    let work = 8 * first.length;
    let one = first.length - 1;
    for (; one >= 0 && best < ceiling - 2 * tolerance && work < wanted.mostWork; one--) {
      const profit = first.profit[one];
      const weightRoom = room.weight - first.weight[one];
      const volumeRoom = room.volume - first.volume[one];
      const lowest = Math.floor((best - profit) * perProfit);
      const highest = Math.min(buckets - 1, Math.floor((ceiling - profit) * perProfit));
      if (highest < 0 || lowest > highest) continue;
      const start = lowest > 0 ? bucketEnds[lowest - 1] : 0;
      work += bucketEnds[highest] - start;
      for (let at = bucketEnds[highest] - 1; at >= start; at--) {
        // One test for both, as each alone is a coin toss that the processor would mispredict.
        if ((Number(sorted[2 * at] > weightRoom) | Number(sorted[2 * at + 1] > volumeRoom)) !== 0) continue;
        const total = profit + second.profit[order[at]];
        if (total <= best || Math.abs(total - except) <= tolerance) continue;
        work += 10;
        if (!this.goTogether(one, order[at])) continue;
        best = total;
        bestFirst = one;
        bestSecond = order[at];
      }
    }
    this.work += work;
    this.isComplete = one < 0 || best >= ceiling - 2 * tolerance;
    return bestFirst < 0
      ? undefined
      : { chosen: [...first.chosen(bestFirst), ...second.chosen(bestSecond)], profit: best };
  }

  private goTogether(one: number, other: number): boolean {
    const [first, second] = this.halves;
    const { hold } = this;
    if (!hold || first.floor[one] + second.floor[other] > this.room.floor) return false;
    if (hold.weight + first.weight[one] + second.weight[other] < hold.limits.minWeight) return false;
    if (hold.volume + first.volume[one] + second.volume[other] < hold.limits.minVolume) return false;
    if (countBits(first.stops[one] | second.stops[other]) > this.mostStops) return false;
    for (let rest = first.mask[one]; rest !== 0; rest &= rest - 1)
      if ((this.crossClashes[31 - Math.clz32(rest & -rest)] & second.mask[other]) !== 0) return false;
    return true;
  }

  /** A counting sort by profit. */
  private sortSecondHalf(perProfit: number): void {
    const { length, profit, weight, volume } = this.halves[1];
    const { scratch } = this;
    if (scratch.order.length < length) {
      scratch.order = new Int32Array(length);
      scratch.bucketEnds = new Int32Array(length + 1);
      scratch.sorted = new Float64Array(2 * length);
    }
    const { order, sorted } = scratch;
    const next = scratch.bucketEnds.fill(0, 0, length + 1);
    for (let subset = 0; subset < length; subset++)
      next[Math.min(length - 1, Math.floor(profit[subset] * perProfit)) + 1]++;
    for (let bucket = 0; bucket < length; bucket++) next[bucket + 1] += next[bucket];
    for (let subset = 0; subset < length; subset++) {
      const at = next[Math.min(length - 1, Math.floor(profit[subset] * perProfit))]++;
      order[at] = subset;
      sorted[2 * at] = weight[subset];
      sorted[2 * at + 1] = volume[subset];
    }
    this.work += 6 * length;
  }

  /** The least, over the dimensions, of the profit that parts of candidates could bring within it. */
  private relaxedProfit(): number {
    const candidates = this.halves.flatMap(({ members }) => members.filter(({ profit }) => profit > 0));
    this.work += 100 * candidates.length;
    const bounds = DIMENSIONS.map((by) => {
      let [room, total] = [this.room[by], 0];
      for (const candidate of candidates.sort((a, b) => a[by] / a.profit - b[by] / b.profit)) {
        if (candidate[by] > room) return total + (candidate.profit * room) / candidate[by];
        total += candidate.profit;
        room -= candidate[by];
      }
      return total;
    });
    return Math.min(...bounds);
  }

  private clashesIn({ members }: SubsetList, company: number): number {
    if (company === 0) return 0;
    const { conflicts, items } = this.model;
    return members.reduce(
      (mask, { item }, at) => mask | (Number(conflicts.clash(company, items[item].company)) << at),
      0,
    );
  }
}

/** Parts of 1, 2, 4… copies, from which every number up to `count` can be made. */
export function binaryParts(count: number): number[] {
  const parts: number[] = [];
  for (let rest = count, part = 1; rest > 0; rest -= part, part *= 2) parts.push(Math.min(part, rest));
  return parts;
}
