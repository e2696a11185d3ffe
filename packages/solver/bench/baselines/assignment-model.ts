import type { Highs } from 'highs';
import { append } from '../../src/append.ts';
import { measurePlan, type Problem, ProblemError } from '../../src/browser.ts';
import { type Capacity, capacityOf, MEASURES } from '../../src/plan/measures.ts';
import { type Answer, NO_ANSWER } from '../trial.ts';
import { assignmentOf, type Bundle, bundlesOf, suits } from './bundles.ts';
import { firstFitDecreasing } from './first-fit-decreasing.ts';
import { IntegerProgram, type Term } from './integer-program.ts';

/** Lifts one gram of fill well above the solver's tolerances. */
const FILL_SCALE = 1e6;
/** Rows are in kilograms, litres and metres. */
const ROW_SCALE = 1e-3;
const FEASIBLE_SOLUTION = 2;

interface Unit {
  kind: Capacity;
  number: number;
  used: number;
  /** The column that counts each bundle's copies on this unit. */
  columns: Map<Bundle, number>;
}

/** The textbook model: a variable for each shipment on each unit, and one for each unit in use. */
export function solveAssignmentModel(highs: Highs, problem: Problem, timeLimitSeconds: number, seed: number): Answer {
  const start = performance.now();
  const { program, units } = buildModel(problem);
  return highs.withModel(program.toModelData(), (model): Answer => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      random_seed: seed,
      time_limit: Math.max(0.01, timeLimitSeconds - (performance.now() - start) / 1000),
    });
    const { modelStatus } = model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    // The cost model loads everything, so its infeasibility says only that the fleet is short.
    if (modelStatus === infeasible && problem.goal === 'fill') return { ...NO_ANSWER, status: 'infeasible' };
    if (model.info.get('primal_solution_status') !== FEASIBLE_SOLUTION) return NO_ANSWER;
    const { colValue } = model.getSolution();
    const loads = units.map(({ kind, number, columns }) => {
      const counts = [...columns].map(([bundle, column]): [Bundle, number] => [bundle, Math.round(colValue[column])]);
      const aboard = counts.filter(([, copies]) => copies > 0);
      return assignmentOf(kind.vehicle.id, number, aboard);
    });
    const bound = Number(model.info.get('mip_dual_bound')) / (problem.goal === 'fill' ? -FILL_SCALE : 1);
    return {
      status: modelStatus === optimal ? 'optimal' : 'feasible',
      loads: loads.filter(({ shipments }) => shipments.length > 0),
      bound: Number.isFinite(bound) ? bound : null,
    };
  });
}

function buildModel(problem: Problem): { program: IntegerProgram; units: Unit[] } {
  const bundles = bundlesOf(problem);
  if (new Set(bundles.map(({ priority }) => priority)).size > 1)
    throw new ProblemError([{ path: '', message: 'has priorities, which one objective does not express' }]);
  const byCost = problem.goal === 'cost';
  const kinds = problem.vehicles.map(capacityOf);
  const fleet = (measure: 'weight' | 'volume'): number =>
    kinds.reduce((sum, { rated, vehicle }) => sum + rated[measure] * (vehicle.count ?? 1), 0) || Infinity;
  const [perGram, perCm3] = [problem.weightShare / fleet('weight'), (1 - problem.weightShare) / fleet('volume')];
  const gainOf = ({ size }: Bundle): number => (byCost ? 0 : FILL_SCALE * (size[0] * perGram + size[1] * perCm3));

  const program = new IntegerProgram();
  const unitsToOffer = unitLimits(problem, bundles);
  const units = kinds.flatMap((kind) => {
    const suited = bundles.filter((bundle) => suits(bundle, kind));
    return Array.from({ length: unitsToOffer(kind) }, (_, index): Unit => {
      const used = program.addColumn(byCost ? (kind.vehicle.cost ?? 1) : 0, 1);
      const columns = new Map(suited.map((bundle) => [bundle, program.addColumn(-gainOf(bundle), bundle.copies)]));
      return { kind, number: index + 1, used, columns };
    });
  });

  const rivals = rivalsOf(bundles);
  for (const unit of units) {
    addCapacityRows(program, unit);
    addCompanyRows(program, unit, problem, rivals);
  }
  for (const bundle of bundles) {
    const terms = units.flatMap(({ columns }): Term[] => {
      const column = columns.get(bundle);
      return column === undefined ? [] : [[column, 1]];
    });
    program.addRow(byCost || bundle.mustLoad ? bundle.copies : 0, terms, bundle.copies);
    for (const { vehicle, unit, copies } of bundle.pins) {
      const column = units
        .find(({ kind, number }) => kind.vehicle.id === vehicle && number === unit)
        ?.columns.get(bundle);
      program.addRow(copies, column === undefined ? [] : [[column, 1]], Infinity);
    }
  }
  return { program, units };
}

/** No cheapest plan uses more of a kind than the cost of the first-fit plan would buy. */
function unitLimits(problem: Problem, bundles: Bundle[]): (kind: Capacity) => number {
  const greedy = problem.goal === 'cost' ? measurePlan(problem, firstFitDecreasing(problem).loads) : undefined;
  const budget = greedy?.leftPieces === 0 ? greedy.cost : Infinity;
  const copies = bundles.reduce((sum, bundle) => sum + bundle.copies, 0);
  const lastPinned = Math.max(0, ...bundles.flatMap(({ pins }) => pins.map(({ unit }) => unit)));
  return ({ vehicle: { count, cost = 1 } }) =>
    Math.min(count ?? Infinity, lastPinned + Math.min(copies, cost > 0 ? Math.floor(budget / cost + 1e-9) : Infinity));
}

function addCapacityRows(program: IntegerProgram, { kind, used, columns }: Unit): void {
  for (const [at, measure] of MEASURES.entries()) {
    const terms = [...columns].map(([{ size }, column]): Term => [column, size[at] * ROW_SCALE]);
    const [usable, minimum] = [kind.usable[measure], kind.minimum[measure]];
    if (usable < Infinity) program.addRow(-Infinity, [...terms, [used, -usable * ROW_SCALE]], 0);
    if (minimum > 0) program.addRow(0, [...terms, [used, -minimum * ROW_SCALE]], Infinity);
  }
  for (const [{ size, copies }, column] of columns)
    if (size[0] + size[1] === 0) addImplication(program, column, copies, used);
}

/** Conflicts as in the paper's constraint (6); categories and destinations through a flag for each on the unit. */
function addCompanyRows(program: IntegerProgram, unit: Unit, problem: Problem, rivals: Map<Bundle, Bundle[]>): void {
  const categories = new Map<string, number>();
  const destinations = new Map<string, number>();
  const flag = (flags: Map<string, number>, key: string): number => {
    const column = flags.get(key) ?? program.addColumn(0, 1);
    flags.set(key, column);
    return column;
  };
  const { maxDestinations } = unit.kind.vehicle;
  for (const [bundle, column] of unit.columns) {
    for (const shipment of bundle.shipments) {
      for (const category of shipment.categories)
        addImplication(program, column, bundle.copies, flag(categories, category));
      if (maxDestinations !== undefined && shipment.destination !== undefined)
        addImplication(program, column, bundle.copies, flag(destinations, shipment.destination));
    }
    const terms: Term[] = [];
    let most = 0;
    for (const rival of rivals.get(bundle) ?? []) {
      const rivalColumn = unit.columns.get(rival);
      if (rivalColumn === undefined) continue;
      terms.push([rivalColumn, 1]);
      most += rival.copies;
    }
    if (most === 0) continue;
    const present = bundle.copies === 1 ? column : program.addColumn(0, 1);
    if (present !== column) addImplication(program, column, bundle.copies, present);
    program.addRow(-Infinity, [...terms, [present, most]], most);
  }
  const atMost = (limit: number, flags: number[]): void =>
    program.addRow(
      -Infinity,
      flags.map((column): Term => [column, 1]),
      limit,
    );
  for (const [first, second] of problem.incompatibleCategories) {
    if (first === second) throw new ProblemError([{ path: '', message: 'has a category that shuns itself' }]);
    atMost(1, [flag(categories, first), flag(categories, second)]);
  }
  if (maxDestinations !== undefined) atMost(maxDestinations, [...destinations.values()]);
}

function addImplication(program: IntegerProgram, column: number, most: number, flag: number): void {
  const terms: Term[] = [
    [column, 1],
    [flag, -most],
  ];
  program.addRow(-Infinity, terms, 0);
}

function rivalsOf(bundles: Bundle[]): Map<Bundle, Bundle[]> {
  const bundleOf = new Map(bundles.flatMap((bundle) => bundle.shipments.map(({ id }) => [id, bundle] as const)));
  const rivals = new Map<Bundle, Bundle[]>();
  for (const bundle of bundles) {
    const named = bundle.shipments.flatMap(({ conflictsWith }) => conflictsWith.map((id) => bundleOf.get(id)));
    for (const rival of new Set(named)) if (rival && rival !== bundle) append(rivals, bundle, rival);
  }
  return rivals;
}
