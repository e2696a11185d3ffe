import { checkPlan, type Problem } from '../../src/browser.ts';
import { Company, type Incompatibilities, incompatibilitiesOf } from '../../src/plan/company.ts';
import { type Capacity, capacityOf, MEASURES } from '../../src/plan/measures.ts';
import { type Answer, NO_ANSWER } from '../trial.ts';
import { assignmentOf, type Bundle, bundlesOf, SLACK, suits } from './bundles.ts';

class Bin {
  readonly aboard = new Map<Bundle, number>();
  readonly kind: Capacity;
  readonly unit: number;
  private readonly room: number[];
  private readonly company: Company;
  private readonly destinations = new Set<string>();

  constructor(kind: Capacity, unit: number, incompatibilities: Incompatibilities) {
    this.kind = kind;
    this.unit = unit;
    this.room = MEASURES.map((measure) => kind.usable[measure]);
    this.company = new Company(incompatibilities);
  }

  /** Loads as many of `wanted` copies as fit, and says how many. */
  take(bundle: Bundle, wanted: number): number {
    const { size, shipments } = bundle;
    let copies = wanted;
    for (let measure = 0; measure < size.length && copies > 0; measure++)
      if (size[measure] > 0) copies = Math.min(copies, Math.floor((this.room[measure] + SLACK) / size[measure]));
    if (copies <= 0 || !suits(bundle, this.kind) || shipments.some((line) => this.company.clashWith(line))) return 0;
    const added = new Set(shipments.flatMap(({ destination }) => destination ?? []));
    const stops = this.destinations.size + [...added].filter((stop) => !this.destinations.has(stop)).length;
    if (stops > (this.kind.vehicle.maxDestinations ?? Infinity)) return 0;

    for (const [measure, each] of size.entries()) this.room[measure] -= each * copies;
    for (const shipment of shipments) this.company.add(shipment);
    for (const stop of added) this.destinations.add(stop);
    this.aboard.set(bundle, copies + (this.aboard.get(bundle) ?? 0));
    return copies;
  }

  get reachesMinimum(): boolean {
    const { usable, minimum } = this.kind;
    return MEASURES.every((measure, at) => !(usable[measure] - this.room[at] + SLACK < minimum[measure]));
  }
}

/**
 * Largest first, each onto the first vehicle that takes it. Pins, mandatory lines and priorities go before size.
 * New vehicles are opened by best value, and under the cost goal each load ends on the cheapest kind that holds it.
 */
export function firstFitDecreasing(problem: Problem): Answer {
  const incompatibilities = incompatibilitiesOf(problem);
  const kinds = problem.vehicles.map(capacityOf);
  const largest = MEASURES.map((measure) => Math.max(1, ...kinds.map(({ usable }) => usable[measure])));
  const sizeOf = (size: number[]): number => size.reduce((sum, each, measure) => sum + each / largest[measure], 0);
  const costOf = ({ vehicle }: Capacity): number => (problem.goal === 'cost' ? (vehicle.cost ?? 1) : 1);
  const priceOf = (kind: Capacity): number => costOf(kind) / sizeOf([kind.usable.weight, kind.usable.volume]);
  kinds.sort((a, b) => priceOf(a) - priceOf(b));

  const bins: Bin[] = [];
  const freshBin = (kind: Capacity): Bin | undefined => {
    const taken = new Set(bins.flatMap((bin) => (bin.kind === kind ? bin.unit : [])));
    let unit = 1;
    while (taken.has(unit)) unit++;
    return unit <= (kind.vehicle.count ?? Infinity) ? new Bin(kind, unit, incompatibilities) : undefined;
  };

  const queue = bundlesOf(problem).map((bundle) => ({ bundle, left: bundle.copies, size: sizeOf(bundle.size) }));
  for (const entry of queue)
    for (const { vehicle, unit, copies } of entry.bundle.pins)
      for (const kind of kinds.filter((candidate) => candidate.vehicle.id === vehicle)) {
        const bin =
          bins.find((open) => open.kind === kind && open.unit === unit) ?? new Bin(kind, unit, incompatibilities);
        if (!bins.includes(bin)) bins.push(bin);
        entry.left -= bin.take(entry.bundle, Math.min(entry.left, copies));
      }
  const pinnedBins = bins.length;

  queue.sort(
    (a, b) =>
      Number(b.bundle.mustLoad) - Number(a.bundle.mustLoad) || b.bundle.priority - a.bundle.priority || b.size - a.size,
  );
  const spent = new Set<Capacity>();
  for (let { bundle, left } of queue) {
    for (let at = 0; at < bins.length && left > 0; at++) left -= bins[at].take(bundle, left);
    for (const kind of kinds)
      while (left > 0 && !spent.has(kind)) {
        const bin = freshBin(kind);
        if (!bin) spent.add(kind);
        const taken = bin?.take(bundle, left);
        if (!bin || !taken) break;
        bins.push(bin);
        left -= taken;
      }
  }

  for (let at = pinnedBins; at < bins.length; at++)
    for (const kind of kinds) {
      const bin = costOf(kind) < costOf(bins[at].kind) ? freshBin(kind) : undefined;
      const holdsAll = bin && [...bins[at].aboard].every(([bundle, copies]) => bin.take(bundle, copies) === copies);
      if (holdsAll && bin.reachesMinimum) bins[at] = bin;
    }

  const loads = bins
    .filter(({ reachesMinimum }) => reachesMinimum)
    .map(({ kind, unit, aboard }) => assignmentOf(kind.vehicle.id, unit, aboard));
  // A greedy pass can strand a mandatory line. That is no plan, which is not the same as a wrong one.
  return checkPlan(problem, { loads }).length > 0 ? NO_ANSWER : { status: 'feasible', loads, bound: null };
}
