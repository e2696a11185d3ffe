import { hasMinimum } from '../../compile/model.ts';
import type { Handful } from './handfuls.ts';
import {
  FLOOR,
  PENALTY,
  type PricedLoad,
  RELIEF,
  STRIDE,
  TAKES_ALL,
  VOLUME,
  WEIGHT,
  type Yard,
} from './priced-load.ts';

/** Only loads of hundreds of items, with rules to count, come near this. */
const MOST_WORK_PER_PAIR = 200_000;

/** Finds and makes the exchange of handfuls between two loads that lowers their summed cost the most. */
export class Exchange {
  work = 0;
  /** The price of a shipment being away from where the earlier plan had it. */
  movePrice = 0;
  /** The other load of the best exchange so far. */
  partner?: PricedLoad;
  private readonly yard: Yard;
  private change = 0;
  private given = 0;
  private taken = 0;
  private ownBias = new Float64Array(256);
  private partnerBias = new Float64Array(256);
  private readonly list: number[] = [];

  constructor(yard: Yard) {
    this.yard = yard;
  }

  begin(load: PricedLoad): void {
    this.partner = undefined;
    // Smaller gains are float noise, and taking them could go round in circles.
    this.change = -1e-9 * (load.cost() + this.movePrice);
    this.work += load.prepare();
  }

  consider(load: PricedLoad, other: PricedLoad): void {
    this.work += other.prepare() + 20 + load.handfuls.length + other.handfuls.length;
    const most = Math.max(load.handfuls.length, other.handfuls.length);
    if (most > this.ownBias.length) [this.ownBias, this.partnerBias] = [new Float64Array(most), new Float64Array(most)];
    this.fillBias(load, other, this.ownBias);
    const leastBias = this.fillBias(other, load, this.partnerBias);
    const before = load.ownSizeCost() + other.ownSizeCost();
    const mayNeedMore = load.limits !== undefined && hasMinimum(load.limits);
    const { figures } = load;
    const mostWork = this.work + MOST_WORK_PER_PAIR;
    for (let given = 0; given < load.handfuls.length && this.work < mostWork; given++) {
      const at = STRIDE * given;
      const offset = this.ownBias[given] - before;
      const alone = mayNeedMore
        ? 0
        : load.sizeCost(
            load.weight - figures[at + WEIGHT],
            load.volume - figures[at + VOLUME],
            load.floor - figures[at + FLOOR],
            load.penalty - figures[at + PENALTY],
            false,
          );
      if (alone + offset + leastBias >= this.change) continue;
      if (load.isPlain && other.isPlain) this.scanPlain(load, other, given, offset);
      else this.scan(load, other, given, offset);
    }
  }

  make(load: PricedLoad, other: PricedLoad): void {
    const lotsOf = ({ items }: PricedLoad, handful: Handful): number[] =>
      handful.map((entry, part) => (part % 2 === 0 ? items[entry] : entry));
    const move = (lots: number[], from: PricedLoad, to: PricedLoad): void => {
      for (let part = 0; part < lots.length; part += 2) {
        from.change(lots[part], -lots[part + 1]);
        to.change(lots[part], lots[part + 1]);
      }
    };
    const taken = lotsOf(other, other.handfuls[this.taken]);
    move(lotsOf(load, load.handfuls[this.given]), load, other);
    move(taken, other, load);
    load.recount();
    other.recount();
    this.work += 100 + 3 * (load.items.length + other.items.length);
  }

  /** The hot loop, for loads that have only a weight and a volume limit. */
  private scanPlain(load: PricedLoad, other: PricedLoad, given: number, offset: number): void {
    if (!load.limits || !other.limits) return;
    const weight = load.figures[STRIDE * given + WEIGHT];
    const volume = load.figures[STRIDE * given + VOLUME];
    const ownWeight = load.weight - weight - load.limits.weight;
    const ownVolume = load.volume - volume - load.limits.volume;
    const otherWeight = other.weight + weight - other.limits.weight;
    const otherVolume = other.volume + volume - other.limits.volume;
    // Half the price of (x + |x|) is the price of max(0, x), without a branch that could be mispredicted.
    const ownWeightPrice = load.weightPrice / 2;
    const ownVolumePrice = load.volumePrice / 2;
    const otherWeightPrice = other.weightPrice / 2;
    const otherVolumePrice = other.volumePrice / 2;
    const { figures } = other;
    const { partnerBias } = this;
    const count = other.handfuls.length;
    let limit = this.change - offset;
    for (let taken = 0, at = 0; taken < count; taken++, at += STRIDE) {
      const a = ownWeight + figures[at];
      const b = ownVolume + figures[at + 1];
      const c = otherWeight - figures[at];
      const d = otherVolume - figures[at + 1];
      const cost =
        ownWeightPrice * (a + Math.abs(a)) +
        ownVolumePrice * (b + Math.abs(b)) +
        otherWeightPrice * (c + Math.abs(c)) +
        otherVolumePrice * (d + Math.abs(d)) +
        partnerBias[taken];
      if (cost < limit) {
        this.weigh(load, other, given, taken, cost + offset);
        limit = this.change - offset;
      }
    }
    this.work += count + 5;
  }

  private scan(load: PricedLoad, other: PricedLoad, given: number, offset: number): void {
    const own = load.figures;
    const from = STRIDE * given;
    const { figures } = other;
    for (let taken = 0, at = 0; taken < other.handfuls.length; taken++, at += STRIDE) {
      const weight = figures[at + WEIGHT] - own[from + WEIGHT];
      const volume = figures[at + VOLUME] - own[from + VOLUME];
      const floor = figures[at + FLOOR] - own[from + FLOOR];
      const penalty = figures[at + PENALTY] - own[from + PENALTY];
      const emptiesLoad = taken === 0 && own[from + TAKES_ALL] === 1;
      const emptiesOther = given === 0 && figures[at + TAKES_ALL] === 1;
      const change =
        load.sizeCost(
          load.weight + weight,
          load.volume + volume,
          load.floor + floor,
          load.penalty + penalty,
          emptiesLoad,
        ) +
        other.sizeCost(
          other.weight - weight,
          other.volume - volume,
          other.floor - floor,
          other.penalty - penalty,
          emptiesOther,
        ) +
        this.partnerBias[taken] +
        offset;
      if (change < this.change) this.weigh(load, other, given, taken, change);
    }
    this.work += 4 * other.handfuls.length;
  }

  /** Adds the rules that the arrivals break. That is slow to count, so it is left until all else looks good. */
  private weigh(load: PricedLoad, other: PricedLoad, given: number, taken: number, hoped: number): void {
    let change = hoped;
    if (this.yard.rules.matter) {
      change += this.arrivalCost(other, taken, load, given);
      if (change < this.change) change += this.arrivalCost(load, given, other, taken);
    }
    if (change >= this.change || given + taken === 0) return;
    this.change = change;
    this.partner = other;
    this.given = given;
    this.taken = taken;
  }

  private arrivalCost(to: PricedLoad, leaving: number, from: PricedLoad, arriving: number): number {
    if (!to.limits || arriving === 0) return 0;
    const { list } = this;
    const handful = from.handfuls[arriving];
    let length = to.listWithout(to.handfuls[leaving], list);
    for (let part = 0; part < handful.length; part += 2) {
      const item = from.items[handful[part]];
      const at = this.yard.model.items[item].count > 1 ? list.indexOf(item) : -1;
      if (at < 0 || at >= length) list[length++] = item;
    }
    this.work += 10 + 4 * length;
    const remaining = to.breaks - to.figures[STRIDE * leaving + RELIEF];
    return to.rulePrice * (this.yard.rules.count(to.limits, list, length) - remaining);
  }

  /** What each handful's leaving changes by itself: the broken rules that it mends, and the moves. Returns the least. */
  private fillBias(from: PricedLoad, to: PricedLoad, bias: Float64Array): number {
    const count = from.handfuls.length;
    const countsMoves = this.movePrice > 0;
    let least = 0;
    for (let index = 0; index < count; index++) {
      bias[index] = -from.rulePrice * from.figures[STRIDE * index + RELIEF];
      if (countsMoves) bias[index] += this.movePrice * this.moves(from, to, from.handfuls[index]);
      if (bias[index] < least) least = bias[index];
    }
    if (countsMoves) this.work += 15 * count;
    return least;
  }

  private moves(from: PricedLoad, to: PricedLoad, handful: Handful): number {
    let moves = 0;
    for (let part = 0; part < handful.length; part += 2) {
      const item = from.items[handful[part]];
      const copies = handful[part + 1];
      const strangers = Math.max(0, from.copies[handful[part]] - (from.home?.copiesOf.get(item) ?? 0));
      const belonging = to.home?.copiesOf.get(item) ?? 0;
      const missed = belonging > 0 ? Math.max(0, belonging - to.copiesOf(item)) : 0;
      moves += (Math.max(0, copies - strangers) - Math.min(copies, missed)) * this.yard.model.items[item].shipments;
    }
    return moves;
  }
}
