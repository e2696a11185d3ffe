import { addSize, copiesWithin, type Item, type Kind, type Model, type Size, type Stowage, tierOf } from './model.ts';

/** One unit being loaded, with every rule that applies within a unit. Its size is what it carries. */
export class Hold implements Size {
  weight = 0;
  volume = 0;
  floor = 0;
  readonly kind: number;
  readonly limits: Kind;
  readonly items: number[] = [];
  readonly copies: number[] = [];
  readonly companies: number[];
  readonly destinations: number[];
  unit?: number;
  private readonly model: Model;

  constructor(model: Model, kind: number) {
    this.model = model;
    this.kind = kind;
    this.limits = model.kinds[kind];
    this.companies = this.limits.companies.slice();
    this.destinations = this.limits.destinations.slice();
  }

  /** Takes the load on trust. */
  static of(model: Model, { kind, items, copies, unit }: Stowage): Hold {
    const hold = new Hold(model, kind);
    hold.unit = unit;
    for (let at = 0; at < items.length; at++) hold.append(items[at], copies[at]);
    return hold;
  }

  /** The load on a unit of `kind`; undefined when that would break a rule. */
  static tryOn(model: Model, kind: number, { items, copies }: Pick<Stowage, 'items' | 'copies'>): Hold | undefined {
    const hold = new Hold(model, kind);
    for (let at = 0; at < items.length; at++) {
      if (hold.roomFor(items[at], copies[at]) < copies[at]) return undefined;
      hold.append(items[at], copies[at]);
    }
    return hold.reachesMinimum() ? hold : undefined;
  }

  /** As much of the load as the rules allow, mandatory items first and then by level. */
  static asFarAsFits(model: Model, { kind, items, copies, unit }: Stowage): Hold {
    const hold = new Hold(model, kind);
    hold.unit = unit;
    const tier = (at: number): number => tierOf(model.items[items[at]]);
    for (const at of [...items.keys()].sort((a, b) => tier(a) - tier(b))) {
      const fitting = hold.roomFor(items[at], copies[at]);
      if (fitting > 0) hold.append(items[at], fitting);
    }
    return hold;
  }

  /** How many more copies it can take, up to `most`. */
  roomFor(item: number, most: number): number {
    const { limits } = this;
    const entry = this.model.items[item];
    const copies = copiesWithin(
      entry,
      limits.weight - this.weight,
      limits.volume - this.volume,
      limits.floor - this.floor,
      most,
    );
    return copies > 0 && this.admits(entry) ? copies : 0;
  }

  /** Every rule but those of size. */
  admits(item: Item): boolean {
    return admits(this.model, this.limits, item, this);
  }

  add(item: number, copies: number): void {
    const at = this.model.items[item].count > 1 ? this.items.lastIndexOf(item) : -1;
    if (at < 0) {
      this.append(item, copies);
      return;
    }
    this.copies[at] += copies;
    addSize(this, this.model.items[item], copies);
  }

  reachesMinimum(): boolean {
    return this.weight >= this.limits.minWeight && this.volume >= this.limits.minVolume;
  }

  stowage(): Stowage {
    return { kind: this.kind, items: this.items.slice(), copies: this.copies.slice(), unit: this.unit };
  }

  private append(item: number, copies: number): void {
    const entry = this.model.items[item];
    this.items.push(item);
    this.copies.push(copies);
    addSize(this, entry, copies);
    if (entry.company !== 0 && !this.companies.includes(entry.company)) this.companies.push(entry.company);
    for (const destination of entry.destinations)
      if (!this.destinations.includes(destination)) this.destinations.push(destination);
  }
}

/** Whether an empty unit of the kind takes one copy. Its minimum is not asked for. */
export function takes(model: Model, kind: Kind, item: Item): boolean {
  return (
    item.weight <= kind.weight &&
    item.volume <= kind.volume &&
    item.floor <= kind.floor &&
    admits(model, kind, item, kind)
  );
}

/** Whether an item may join what is aboard, by every rule but those of size. */
export function admits(
  model: Model,
  kind: Kind,
  item: Item,
  aboard: Pick<Kind, 'companies' | 'destinations'>,
): boolean {
  if (!model.suitability.suits(item.needs, kind.vehicle)) return false;
  if (model.conflicts.clashesWithAny(item.company, aboard.companies)) return false;
  let stops = aboard.destinations.length;
  if (stops + item.destinations.length <= kind.maxDestinations) return true;
  for (const destination of item.destinations) if (!aboard.destinations.includes(destination)) stops++;
  return stops <= kind.maxDestinations;
}
