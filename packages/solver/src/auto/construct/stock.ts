import { append } from '../../append.ts';
import type { Hold } from '../../compile/hold.ts';
import { addSize, copiesWithin, largestRoom, type Model, type Size } from '../../compile/model.ts';
import { Shelf } from './shelf.ts';

const DENSITY_BANDS = 16;
/** With at most this many, each conflict class has shelves of its own. */
const FEW_COMPANIES = 8;
/** Refusals that are put up with in all, shared out over the items and shelves. */
const PATIENCE = 20_000_000;
const NO_DESTINATION = -1;

/** How a construction chooses; varying it gives different packings. */
export interface Taste {
  /** How much a match with the room left counts against sheer size. */
  balance: number;
  /** Whether it steers hard against a load that is getting lopsided. */
  leans: boolean;
  /** A factor on each item's appeal. */
  appeal: Float64Array;
}

/** The items that wait to be loaded, shelved so that the one that best suits a unit's room is found at once. */
export class Stock {
  /** Hardest to place first. */
  readonly order: number[];
  /** Of all that still waits. */
  readonly demand: Size = { weight: 0, volume: 0, floor: 0 };
  work = 0;
  private readonly model: Model;
  private readonly left: Float64Array;
  private readonly taste: Taste;
  /** Each item's shelf and position among all shelves, and then among those by destination. */
  private readonly places: { shelves: Shelf[]; positions: Int32Array }[] = [];
  private readonly shelves: Shelf[];
  private readonly byDestination = new Map<number, Shelf[]>();
  private readonly patience: number;
  private visitor = 0;

  /** It keeps `left` up to date. */
  constructor(model: Model, members: number[], left: Float64Array, taste: Taste) {
    const { items, conflicts } = model;
    this.model = model;
    this.left = left;
    this.taste = taste;
    for (const item of members) addSize(this.demand, items[item], left[item]);
    const room = largestRoom(model);
    const bulk = new Float64Array(items.length);
    const band = new Int32Array(items.length);
    for (const item of members) {
      const { weight, volume, floor, company, needs } = items[item];
      const heavy = weight / room.weight;
      const long = floor / room.floor;
      const sum = heavy + volume / room.volume + long;
      bulk[item] = sum * taste.appeal[item];
      const density = Math.floor((DENSITY_BANDS * heavy) / (sum || 1)) * 4 + Math.floor((3 * long) / (sum || 1));
      band[item] = (density * FEW_COMPANIES + (conflicts.classes <= FEW_COMPANIES ? company : 0)) * 4 + (needs & 3);
    }
    this.order = members.toSorted((a, b) => bulk[b] - bulk[a]);
    this.shelves = this.shelve(this.order, band, 0);
    if (this.order.some((item) => items[item].destinations.length > 0)) {
      const bound = new Map<number, number[]>();
      for (const item of this.order) append(bound, items[item].destinations[0] ?? NO_DESTINATION, item);
      for (const [destination, list] of bound) this.byDestination.set(destination, this.shelve(list, band, 1));
    }
    this.patience = Math.max(16, PATIENCE / (members.length * this.shelves.length));
    this.work += 200 * members.length;
  }

  /** Adds to a unit until nothing more fits, always the item that best matches the room left: the paper's balance. */
  fill(hold: Hold): void {
    this.visitor++;
    const { limits } = hold;
    for (;;) {
      let item = -1;
      // Goods for stops that it already makes come first, as each new stop uses up one of few.
      if (this.byDestination.size > 0 && limits.maxDestinations < Infinity) {
        const stops = hold.destinations.flatMap((destination) => this.byDestination.get(destination) ?? []);
        item = this.choose(hold, stops);
        if (item < 0 && hold.destinations.length >= limits.maxDestinations)
          item = this.choose(hold, this.byDestination.get(NO_DESTINATION) ?? []);
      }
      if (item < 0) item = this.choose(hold, this.shelves);
      if (item < 0) return;
      this.load(hold, item);
    }
  }

  /** Of many copies it takes half of what would fit, which leaves room to balance them with something else. */
  load(hold: Hold, item: number): void {
    const { limits } = hold;
    const fitting = copiesWithin(
      this.model.items[item],
      limits.weight - hold.weight,
      limits.volume - hold.volume,
      limits.floor - hold.floor,
      2 * this.left[item],
    );
    const copies = Math.ceil(fitting / 2);
    hold.add(item, copies);
    this.take(item, copies);
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  /** Negative copies are put back. */
  take(item: number, copies: number): void {
    const entry = this.model.items[item];
    const wasGone = this.left[item] === 0;
    this.left[item] -= copies;
    addSize(this.demand, entry, -copies);
    if (wasGone || this.left[item] === 0)
      for (const { shelves, positions } of this.places)
        shelves[item].update(positions[item], wasGone ? entry : undefined);
  }

  private choose(hold: Hold, shelves: Shelf[]): number {
    const { items } = this.model;
    const { limits } = hold;
    const weight = limits.weight - hold.weight;
    const volume = limits.volume - hold.volume;
    const floor = limits.floor - hold.floor;
    const perWeight = 1 / (limits.weight || 1);
    const perVolume = 1 / (limits.volume || 1);
    const loadsAhead = Math.max(this.demand.weight * perWeight, this.demand.volume * perVolume);
    // Floor that is far from scarce would only pull the choice off balance.
    const perFloor = 2 * this.demand.floor > loadsAhead * limits.floor ? 1 / (limits.floor || 1) : 0;
    // Many small items can still turn a lopsided load round, but only if they start early. So while many would fit,
    // the aim leans further than the room does.
    const { length } = hold.items;
    const evenRoom = Math.min(weight * perWeight, volume * perVolume, perFloor > 0 ? floor * perFloor : 1);
    const meanItem = length > 0 ? (1 - evenRoom) / length : 1;
    const lean = this.taste.leans ? evenRoom * Math.max(0, Math.min(0.9, 1 - 6 * meanItem)) : 0;
    const weightAim = weight * perWeight - lean;
    const volumeAim = volume * perVolume - lean;
    const floorAim = perFloor > 0 ? floor * perFloor - lean : 0;
    let chosen = -1;
    let best = -1;
    for (const shelf of shelves) {
      const item = this.front(shelf, hold, weight, volume, floor);
      if (item < 0) continue;
      const heavy = items[item].weight * perWeight;
      const bulky = items[item].volume * perVolume;
      const long = items[item].floor * perFloor;
      const match = heavy * weightAim + bulky * volumeAim + long * floorAim;
      const alignment = match / (Math.sqrt(heavy * heavy + bulky * bulky + long * long) || 1);
      let score = match * this.taste.appeal[item];
      for (let power = 0; power < this.taste.balance; power++) score *= alignment;
      if (score > best) {
        best = score;
        chosen = item;
      }
    }
    this.work += 20 * shelves.length;
    return chosen;
  }

  /** The largest item of a shelf that the unit takes, or -1. */
  private front(shelf: Shelf, hold: Hold, weight: number, volume: number, floor: number): number {
    if (shelf.visitor !== this.visitor) {
      shelf.visitor = this.visitor;
      shelf.cursor = 0;
      shelf.refusals = 0;
    }
    for (; shelf.refusals < this.patience; shelf.refusals++, shelf.cursor++, this.work += 10) {
      shelf.cursor = shelf.firstWithin(shelf.cursor, weight, volume, floor);
      if (shelf.cursor >= shelf.items.length) break;
      const item = shelf.items[shelf.cursor];
      if (hold.admits(this.model.items[item])) return item;
    }
    return -1;
  }

  private shelve(order: number[], band: Int32Array, index: number): Shelf[] {
    this.places[index] ??= { shelves: new Array(band.length), positions: new Int32Array(band.length) };
    const { shelves, positions } = this.places[index];
    const bands = new Map<number, number[]>();
    for (const item of order) append(bands, band[item], item);
    return [...bands.values()].map((members) => {
      const shelf = new Shelf(members, this.model.items);
      members.forEach((item, position) => {
        shelves[item] = shelf;
        positions[item] = position;
      });
      return shelf;
    });
  }
}
