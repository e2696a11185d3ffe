import type { EarlierLoad } from '../../compile/earlier-plan.ts';
import { admits } from '../../compile/hold.ts';
import {
  addSize,
  copiesWithin,
  DIMENSIONS,
  fillOf,
  type Item,
  type Kind,
  type Model,
  type Size,
} from '../../compile/model.ts';
import type { Run } from '../../search/engine.ts';
import { SLICE, type Task } from '../task.ts';
import { type Outlook, outlooks, searchOrder, type Tier } from './outlook.ts';

const MOST_ITEMS = 64;
const MOST_UNITS = 64;
/** Covers float error where totals pass 2⁵³. */
const SLACK = 1 + 1e-13;

/** A unit whose load can be undone. Its size is the room left. */
interface Bay extends Size {
  kind: number;
  limits: Kind;
  home?: EarlierLoad;
  items: number[];
  copies: number[];
  companies: number[];
  destinations: number[];
}

/**
 * Tries every way to place the items, largest first, and drops a branch once it cannot beat the best packing on the
 * leading `entries` of the score. It knows every rule and tie-break, and so settles any small problem.
 * Returns whether it got through them all.
 */
export function* exhaust(run: Run, entries: number): Task<boolean> {
  const { model, standing } = run;
  if (model.items.length > MOST_ITEMS || model.kinds.length > MOST_UNITS) return false;
  if (Math.max(standing.best?.length ?? 0, standing.earlier?.loads.length ?? 0) > MOST_UNITS) return false;
  for (;;) {
    const { stage } = standing;
    const search = new Exhaustion(run, entries);
    const steps = search.placeItem(0);
    // The best order of the items depends on the stage, so a new one is worth a new start.
    let step = steps.next();
    for (; !step.done && standing.stage === stage; step = steps.next()) yield step.value;
    if (!step.done) continue;
    if (search.isComplete) standing.conclude();
    return search.isComplete;
  }
}

class Exhaustion {
  isComplete = true;
  private readonly run: Run;
  private readonly model: Model;
  private readonly entries: number;
  private readonly order: number[];
  private readonly outlooks: Outlook[];
  private readonly bays: Bay[] = [];
  /** Units that have no bay yet. They are alike, so only the next of each kind is tried. */
  private readonly idle: number[];
  /** The score of the choices made so far. */
  private readonly score: number[];
  private readonly hope: number[];
  /** In each dimension, the least that a unit of room costs. */
  private readonly cheapest: Size = { weight: Infinity, volume: Infinity, floor: Infinity };
  private work = 0;

  constructor(run: Run, entries: number) {
    const { model, standing } = run;
    this.run = run;
    this.model = model;
    this.entries = entries;
    this.order = searchOrder(model, standing.stage?.entry ?? model.levels);
    this.outlooks = outlooks(model, this.order);
    this.idle = model.kinds.map(({ units }) => units);
    this.score = standing.ranking.tolerances.map(() => 0);
    this.hope = this.score.slice();
    if (entries > standing.ranking.movesEntry)
      for (const home of standing.earlier?.loads ?? []) this.open(home.kind, home);
    model.kinds.forEach((limits, kind) => {
      if (limits.pinned && this.idle[kind] > 0) this.open(kind);
      if (limits.cost > 0)
        for (const by of DIMENSIONS) this.cheapest[by] = Math.min(this.cheapest[by], limits.cost / limits[by]);
    });
  }

  *placeItem(position: number): Task {
    this.work += 60 + 10 * (this.bays.length + this.idle.length);
    if (this.work > SLICE) {
      yield this.work;
      this.work = 0;
    }
    if (!this.isPromising(position)) return;
    if (position < this.order.length) {
      yield* this.spread(position, this.model.items[this.order[position]].count, 0, Infinity);
      return;
    }
    const used = this.bays.filter(({ items }) => items.length > 0);
    const packing = used.map(({ kind, home, items, copies }) => ({
      kind,
      unit: home?.unit,
      items: [...items],
      copies: [...copies],
    }));
    this.run.standing.offer(packing);
    this.work += 2000;
  }

  /**
   * Places `left` copies on the bays from `from` on, then on new units, and leaves the rest behind. Past the bays,
   * `from` counts kinds. New units of one kind take ever fewer copies, which rules out their permutations.
   */
  private *spread(position: number, left: number, from: number, mostOnNew: number, known = this.bays.length): Task {
    const item = this.order[position];
    const entry = this.model.items[item];
    for (let place = from; left > 0 && place < known + this.idle.length; place++) {
      const isNew = place >= known;
      if (isNew && this.idle[place - known] === 0) continue;
      if (isNew && this.bays.length >= 2 * MOST_UNITS) {
        this.isComplete = false;
        continue;
      }
      const bay = isNew ? this.open(place - known) : this.bays[place];
      const most = isNew && place === from ? Math.min(left, mostOnNew) : left;
      let copies = copiesWithin(entry, bay.weight, bay.volume, bay.floor, most);
      if (copies > 0 && admits(this.model, bay.limits, entry, bay)) {
        const { companies, destinations } = bay;
        this.board(bay, item, entry);
        for (; copies > 0; copies--) {
          bay.copies[bay.copies.length - 1] = copies;
          addSize(bay, entry, -copies);
          yield* this.spread(position, left - copies, isNew ? place : place + 1, isNew ? copies : Infinity, known);
          addSize(bay, entry, copies);
        }
        bay.items.pop();
        bay.copies.pop();
        bay.companies = companies;
        bay.destinations = destinations;
      }
      if (isNew) this.idle[this.bays.pop()?.kind ?? 0]++;
      this.work += 20;
    }
    if (left === 0 || !entry.mustLoad) yield* this.leave(position, left);
    else if (this.work > SLICE) {
      yield this.work;
      this.work = 0;
    }
  }

  private *leave(position: number, left: number): Task {
    const { score } = this;
    const { stages, piecesEntry, movesEntry } = this.run.standing.ranking;
    const item = this.order[position];
    const { level, worth, pieces, shipments } = this.model.items[item];
    const [loss, leftPieces, moves] = [score[level], score[piecesEntry], score[movesEntry]];
    if (level < stages) score[level] += worth * left;
    score[piecesEntry] += pieces * left;
    for (const { home, items, copies } of this.bays) {
      if (!home) continue;
      const aboard = items.at(-1) === item ? copies[copies.length - 1] : 0;
      score[movesEntry] += Math.max(0, (home.copiesOf.get(item) ?? 0) - aboard) * shipments;
    }
    yield* this.placeItem(position + 1);
    score[level] = loss;
    score[piecesEntry] = leftPieces;
    score[movesEntry] = moves;
  }

  /** Whether the items from `position` on could still complete a packing that beats the best. */
  private isPromising(position: number): boolean {
    const { model, hope } = this;
    const { standing } = this.run;
    const { all, smallest, tiers } = this.outlooks[position];
    const room = { weight: 0, volume: 0, floor: 0 };
    const paidRoom = { weight: 0, volume: 0, floor: 0 };
    let [cost, missingWeight, missingVolume] = [0, 0, 0];
    for (const bay of this.bays) {
      const { limits } = bay;
      const isUsed = bay.items.length > 0 || limits.mustUse;
      if (isUsed) {
        cost += limits.cost;
        missingWeight += Math.max(0, limits.minWeight - (limits.weight - bay.weight));
        missingVolume += Math.max(0, limits.minVolume - (limits.volume - bay.volume));
      }
      if (bay.weight < smallest.weight || bay.volume < smallest.volume || bay.floor < smallest.floor) continue;
      addSize(room, bay, 1);
      if (isUsed || limits.cost === 0) addSize(paidRoom, bay, 1);
    }
    if (missingWeight > all.weight * SLACK || missingVolume > all.volume * SLACK) return false;
    for (let kind = 0; kind < this.idle.length; kind++) {
      if (this.idle[kind] === 0) continue;
      addSize(room, model.kinds[kind], this.idle[kind]);
      if (model.kinds[kind].cost === 0) addSize(paidRoom, model.kinds[kind], this.idle[kind]);
    }

    for (let entry = 0; entry < hope.length; entry++) hope[entry] = this.score[entry];
    hope[standing.ranking.costEntry] = cost;
    // What a packing must load to do as well as the best. Up to the first level that cannot be loaded in full.
    const demand = { weight: 0, volume: 0, floor: 0 };
    let isWhole = true;
    for (const tier of tiers) {
      const loss = leastLoss(model, tier, room, demand);
      if (tier.level < 0 && DIMENSIONS.some((by) => tier[by] > room[by] * SLACK)) return false;
      if (tier.level >= 0 && tier.level < model.levels) hope[tier.level] += loss;
      const spare = tier.level < 0 ? 0 : (standing.score[tier.level] ?? Infinity) - this.score[tier.level];
      isWhole &&= tier.level < standing.ranking.stages && spare < tier.leastWorth / 2;
      if (isWhole) addSize(demand, tier, 1);
    }
    if (!standing.best) return true;
    let extra = 0;
    for (const by of DIMENSIONS)
      if (demand[by] > paidRoom[by] * SLACK)
        extra = Math.max(extra, (demand[by] / SLACK - paidRoom[by]) * this.cheapest[by]);
    const { costStep } = model;
    hope[standing.ranking.costEntry] += costStep > 0 ? Math.ceil(extra / costStep / SLACK) * costStep : extra;
    return standing.ranking.compare(hope, standing.score, this.entries) < 0;
  }

  private open(kind: number, home?: EarlierLoad): Bay {
    const limits = this.model.kinds[kind];
    const { weight, volume, floor, companies, destinations } = limits;
    const bay = { kind, limits, home, weight, volume, floor, companies, destinations, items: [], copies: [] };
    this.idle[kind]--;
    this.bays.push(bay);
    return bay;
  }

  private board(bay: Bay, item: number, { company, destinations }: Item): void {
    bay.items.push(item);
    bay.copies.push(0);
    if (company !== 0) bay.companies = [...bay.companies, company];
    if (destinations.length > 0) bay.destinations = [...new Set([...bay.destinations, ...destinations])];
  }
}

/** The least fill that a tier leaves, when `demand` takes its share of the room first. */
function leastLoss(model: Model, tier: Tier, room: Size, demand: Size): number {
  let loss = 0;
  let sum = 0;
  for (const by of DIMENSIONS) {
    const excess = tier[by] + demand[by] - room[by] * SLACK;
    if (!(excess > 0) || tier[by] === 0) continue;
    const shed = Math.min(excess, tier[by]);
    loss = Math.max(loss, tier.leastWorth, shed * tier.leastRate[by]);
    sum += fillOf(model, { weight: by === 'weight' ? shed : 0, volume: by === 'volume' ? shed : 0, floor: 0 });
  }
  return Math.max(loss, sum);
}
