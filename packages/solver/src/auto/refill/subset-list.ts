import type { Size } from '../../compile/model.ts';

/** Some copies of an item that may be chosen or not. Its size and profit are those of all its copies. */
export interface Candidate extends Size {
  item: number;
  copies: number;
  profit: number;
  /** One bit for each destination that it would add. */
  stops: number;
}

/** The most candidates in one list: a subset is a 32-bit mask. */
export const MOST_MEMBERS = 31;

export function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Every subset of some candidates that fits a given room. The arrays are reused, as this is the refill's hot path. */
export class SubsetList {
  members: Candidate[] = [];
  length = 0;
  weight = new Float64Array(1024);
  volume = new Float64Array(1024);
  floor = new Float64Array(1024);
  profit = new Float64Array(1024);
  mask = new Int32Array(1024);
  stops = new Int32Array(1024);

  clear(): void {
    this.members = [];
    this.length = 1;
  }

  /** Adds each subset once more with the candidate, unless that has a member in `clashes` or exceeds the room. */
  extend(candidate: Candidate, clashes: number, room: Size, mostStops: number): void {
    if (2 * this.length > this.weight.length) this.grow();
    const { weight, volume, floor, profit, mask, stops } = this;
    const bit = 1 << this.members.length;
    const weightRoom = room.weight - candidate.weight;
    const volumeRoom = room.volume - candidate.volume;
    const floorRoom = room.floor - candidate.floor;
    const { weight: addedWeight, volume: addedVolume, floor: addedFloor, profit: gain, stops: addedStops } = candidate;
    const before = this.length;
    let length = before;
    for (let from = 0; from < before; from++) {
      if (weight[from] > weightRoom || volume[from] > volumeRoom || floor[from] > floorRoom) continue;
      if ((mask[from] & clashes) !== 0) continue;
      if (addedStops !== 0 && countBits(stops[from] | addedStops) > mostStops) continue;
      weight[length] = weight[from] + addedWeight;
      volume[length] = volume[from] + addedVolume;
      floor[length] = floor[from] + addedFloor;
      profit[length] = profit[from] + gain;
      mask[length] = mask[from] | bit;
      stops[length++] = stops[from] | addedStops;
    }
    this.length = length;
    this.members.push(candidate);
  }

  chosen(subset: number): Candidate[] {
    return this.members.filter((_, member) => (this.mask[subset] >> member) & 1);
  }

  private grow(): void {
    // In large steps, as touching fresh memory takes longer than filling it.
    const size = Math.min(16 * this.weight.length, 4 * this.length + 2 ** 17);
    const widened = <T extends Float64Array | Int32Array>(old: T, wide: T): T => {
      wide.set(old.subarray(0, this.length));
      return wide;
    };
    this.weight = widened(this.weight, new Float64Array(size));
    this.volume = widened(this.volume, new Float64Array(size));
    this.floor = widened(this.floor, new Float64Array(size));
    this.profit = widened(this.profit, new Float64Array(size));
    this.mask = widened(this.mask, new Int32Array(size));
    this.stops = widened(this.stops, new Int32Array(size));
  }
}
