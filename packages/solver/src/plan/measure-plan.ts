import type { Problem } from '../problem/schema.ts';
import type { Amount } from './amount.ts';
import { amountsOf, BASE_UNITS, type ByMeasure, destinationsOf, MEASURES, type Measure } from './measures.ts';
import type { Assignment, Limit, Load, PlanMeasures } from './plan.ts';
import { type Cargo, readLoads } from './read-loads.ts';

const COST_DECIMALS = 9;

/** A plan's figures. It does not judge the plan: empty loads and ids that the problem lacks are passed over. */
export function measurePlan(problem: Problem, loads: Assignment[]): PlanMeasures {
  const { capacities, cargoes, loadedPieces } = readLoads(problem, loads);
  // By line and in the problem's order, so that the figures do not depend on which unit carries what.
  const lots = problem.shipments.map((shipment) => ({ shipment, pieces: loadedPieces.get(shipment) ?? 0 }));
  const loaded = amountsOf(lots);
  const ofFleet = (measure: Measure): number =>
    share(
      loaded[measure].value,
      sum([...capacities.values()], ({ rated, vehicle }) => rated[measure] * (vehicle.count ?? 1)),
    );
  const ofUnitsInUse = (measure: Measure): number =>
    share(
      loaded[measure].value,
      sum(cargoes, ({ capacity }) => capacity.rated[measure]),
    );
  const fill = problem.weightShare * ofFleet('weight') + (1 - problem.weightShare) * ofFleet('volume');
  const cost = costOf(cargoes);
  return {
    loads: cargoes.map(measureLoad),
    objective: problem.goal === 'cost' ? cost : fill,
    fill,
    cost,
    weightKg: stated(loaded, 'weight'),
    volumeM3: stated(loaded, 'volume'),
    weightUtilisation: ofUnitsInUse('weight'),
    volumeUtilisation: ofUnitsInUse('volume'),
    loadedPieces: sum(lots, ({ pieces }) => pieces),
    leftPieces: sum(lots, ({ shipment, pieces }) => Math.max(0, shipment.pieces - pieces)),
  };
}

function measureLoad(cargo: Cargo): Load {
  const { rated } = cargo.capacity;
  const amounts = amountsOf(cargo.lots);
  const utilisation = (measure: Measure): number =>
    amounts[measure].compare(rated[measure]) === 0
      ? Math.sign(rated[measure])
      : share(amounts[measure].value, rated[measure]);
  return {
    vehicle: cargo.vehicle,
    unit: cargo.unit,
    shipments: cargo.lots.map(({ shipment, pieces }) => ({ id: shipment.id, pieces })),
    weightKg: stated(amounts, 'weight'),
    volumeM3: stated(amounts, 'volume'),
    loadingMetres: stated(amounts, 'loadingMetres'),
    weightUtilisation: utilisation('weight'),
    volumeUtilisation: utilisation('volume'),
    floorUtilisation: rated.loadingMetres === Infinity ? null : utilisation('loadingMetres'),
    bindingLimit: bindingLimit(cargo, amounts),
  };
}

function bindingLimit({ capacity, lots }: Cargo, amounts: ByMeasure<Amount>): Limit {
  const { maxDestinations } = capacity.vehicle;
  const used = MEASURES.map((measure): [Limit, number] => [
    measure,
    share(amounts[measure].value, capacity.usable[measure]),
  ]);
  if (maxDestinations !== undefined) used.push(['destinations', destinationsOf(lots).size / maxDestinations]);
  return used.reduce((most, next) => (next[1] > most[1] ? next : most))[0];
}

/** Rounded to the decimals that the costs were given in: three units at 0.1 cost 0.3. */
function costOf(cargoes: Cargo[]): number {
  const unitsByCost = new Map<number, number>();
  for (const { capacity } of cargoes) {
    const cost = capacity.vehicle.cost ?? 1;
    unitsByCost.set(cost, (unitsByCost.get(cost) ?? 0) + 1);
  }
  const terms = [...unitsByCost].sort(([a], [b]) => a - b);
  const total = sum(terms, ([cost, units]) => cost * units);
  for (let decimals = 0; decimals <= COST_DECIMALS; decimals++)
    if (terms.every(([cost]) => Number(cost.toFixed(decimals)) === cost)) return Number(total.toFixed(decimals));
  return total;
}

function stated(amounts: ByMeasure<Amount>, measure: Measure): number {
  return Math.round(amounts[measure].value) / BASE_UNITS[measure];
}

function share(amount: number, capacity: number): number {
  return capacity > 0 ? amount / capacity : 0;
}

function sum<T>(entries: T[], term: (entry: T) => number): number {
  return entries.reduce((total, entry) => total + term(entry), 0);
}
