import { addSize, DIMENSIONS, type Model, type Size } from '../../compile/model.ts';
import type { Random } from '../../search/random.ts';

const PROPOSALS = 60;

/** For each kind, the units to add; negative for those to take away. */
export type FleetChange = Map<number, number>;

export interface FleetInUse {
  /** Units by kind. */
  used: number[];
  /** What they carry. */
  demand: Size;
  /** Savings outside this range are too small to count, or proven out of reach. */
  leastSaving: number;
  mostSaving: number;
}

/** Proposes cheaper fleets whose summed room is enough, the roomiest and least tried first. */
export class CheaperFleets {
  /** Of one call to `next`. */
  readonly work: number;
  private readonly proposals: number;
  private readonly model: Model;
  private readonly random: Random;
  private readonly fleet: FleetInUse;
  private readonly tries = new Map<string, number>();
  private readonly room: Size = { weight: 0, volume: 0, floor: 0 };
  private readonly paidKinds: number[];
  private readonly hirableKinds: number[];

  constructor(model: Model, random: Random, fleet: FleetInUse) {
    this.model = model;
    this.random = random;
    this.fleet = fleet;
    const { kinds } = model;
    for (const [kind, units] of fleet.used.entries()) addSize(this.room, kinds[kind], units);
    this.paidKinds = [...kinds.keys()].filter((kind) => fleet.used[kind] > 0 && kinds[kind].cost > 0);
    this.hirableKinds = [...kinds.keys()].filter((kind) => fleet.used[kind] < kinds[kind].units);
    this.proposals = this.paidKinds.length === 0 ? 0 : kinds.length === 1 ? 1 : PROPOSALS;
    this.work = 1000 + 300 * this.proposals;
  }

  /** `stride` scales the change up, for large fleets. Also says how often that change has been proposed before. */
  next(stride: number): { change: FleetChange; tries: number } | undefined {
    let best: { change: FleetChange; tries: number; key: string } | undefined;
    let bestAppeal = -1;
    for (let proposal = 0; proposal < this.proposals; proposal++) {
      const change = this.draw(proposal === 0 ? 1 : 1 + Math.floor(12 * this.random.next() ** 3), stride);
      const spare = change ? this.spareRoom(change) : -1;
      if (!change || spare < 0) continue;
      const key = String([...change].filter(([, units]) => units !== 0).sort(([a], [b]) => a - b));
      const tries = this.tries.get(key) ?? 0;
      const appeal = (spare + 1e-4) / (1 + tries) ** 2;
      if (appeal > bestAppeal) [best, bestAppeal] = [{ change, tries, key }, appeal];
    }
    if (best) this.tries.set(best.key, best.tries + 1);
    return best;
  }

  /** Takes some units away, then hires others for as long as it stays cheaper. */
  private draw(removals: number, stride: number): FleetChange | undefined {
    const { kinds } = this.model;
    const { random } = this;
    const { used, leastSaving, mostSaving } = this.fleet;
    const change: FleetChange = new Map();
    const unitsOf = (kind: number): number => used[kind] + (change.get(kind) ?? 0);
    let saving = 0;
    const alter = (kind: number, units: number): void => {
      change.set(kind, (change.get(kind) ?? 0) + units);
      saving -= kinds[kind].cost * units;
    };
    let kind = random.pick(this.paidKinds);
    for (let removal = 0; removal < (kinds.length === 1 ? 1 : removals); removal++) {
      if (random.chance(0.3)) kind = random.pick(this.paidKinds);
      alter(kind, -Math.min(stride, unitsOf(kind)));
    }
    for (let misses = 0, hires = 0; misses < 4 && hires < 50 && this.hirableKinds.length > 0; ) {
      if (hires === 0 || misses > 0 || random.chance(0.3)) kind = random.pick(this.hirableKinds);
      const units = Math.min(stride, kinds[kind].units - unitsOf(kind));
      if (units === 0 || (change.get(kind) ?? 0) < 0 || saving - kinds[kind].cost * units < leastSaving) misses++;
      else {
        alter(kind, units);
        hires++;
      }
    }
    return saving >= leastSaving && saving <= mostSaving ? change : undefined;
  }

  /** In the tightest dimension, as a share of the demand. */
  private spareRoom(change: FleetChange): number {
    const { demand } = this.fleet;
    const room = { ...this.room };
    for (const [kind, units] of change) addSize(room, this.model.kinds[kind], units);
    return Math.min(1, ...DIMENSIONS.map((by) => (demand[by] > 0 ? room[by] / demand[by] - 1 : 1)));
  }
}
