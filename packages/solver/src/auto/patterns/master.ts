import type { Highs, Model as HighsModel } from 'highs';
import type { Stowage } from '../../compile/model.ts';
import type { Task } from '../task.ts';
import { type Covering, type Duals, leavingCost, usualLoad } from './prices.ts';

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX, NO_SCALING, DEVEX] = [1, 4, 0, 1];
const WORK_PER_CALL = 8_000_000;
/** What the programme pays for leaving what must be loaded, in units of a load's usual cost or penalty. */
const LAST_RESORT = 50;
const MOST_RESUMES = 400;
const COLUMNS_PER_ROW = 5;

export interface Optimum extends Duals {
  objective: number;
  /** For each kind, the profit at which a load breaks even. */
  breakEven: number[];
  /** The loads in use, and how often. */
  used: { load: Stowage; times: number }[];
}

interface Column {
  cost: number;
  rows: number[];
  values: number[];
}

/** The linear programme over the loads found so far. Rows are the items, then the kinds, then the allowances. */
export class Master {
  private readonly highs: Highs;
  private readonly lp: HighsModel;
  private readonly covering: Covering;
  private readonly rowOf: Int32Array;
  private readonly levelRows = new Map<number, { row: number; scale: number }>();
  private readonly rows: number;
  /** Brings costs near 1, where the solver's tolerances are meant for. */
  private readonly scale: number;
  private readonly slacks: number;
  private loads: Stowage[] = [];
  private readonly known = new Set<string>();
  private reducedCosts: Float64Array = new Float64Array(0);
  private strategy = PRIMAL_SIMPLEX;

  constructor(highs: Highs, covering: Covering) {
    const { model, stage, items } = covering;
    this.highs = highs;
    this.covering = covering;
    this.scale = 1 / usualLoad(covering);
    this.rowOf = new Int32Array(model.items.length).fill(-1);
    for (const [row, item] of items.entries()) this.rowOf[item] = row;
    this.rows = items.length + model.kinds.length;
    const upper: number[] = new Array(this.rows).fill(0);
    for (const [level, allowance] of stage.allowances) {
      const scale =
        1 / model.items.reduce((most, item) => (item.level === level ? Math.max(most, item.worth) : most), 0);
      this.levelRows.set(level, { row: this.rows++, scale });
      upper.push(allowance * scale);
    }
    this.lp = highs.createModel({
      numCols: 0,
      numRows: this.rows,
      colCost: [],
      colLower: [],
      colUpper: [],
      rowLower: upper.map(() => -highs.infinity),
      rowUpper: upper,
      matrix: { format: 'csc', numRows: this.rows, numCols: 0, starts: [0], indices: [], values: [] },
    });
    this.lp.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    // Rows are scaled already, and steepest-edge weights would be rebuilt at every solve.
    this.lp.options.set({ simplex_scale_strategy: NO_SCALING, simplex_dual_edge_weight_strategy: DEVEX });
    const slacks = this.slackColumns();
    this.slacks = slacks.length;
    this.addColumns(slacks);
  }

  /** Sets the copies still to load and the units still free. */
  setRemaining(left: Float64Array, idle: number[]): void {
    const { items, model, hasMinimums } = this.covering;
    const { infinity } = this.highs;
    const lower = items.map((item) => left[item]);
    const upper = lower.map((copies) => (hasMinimums ? copies : infinity));
    for (const [kind, { mustUse }] of model.kinds.entries()) {
      lower.push(mustUse ? idle[kind] : -infinity);
      upper.push(Math.min(idle[kind], infinity));
    }
    this.lp.changeRowsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, lower, upper);
    this.strategy = DUAL_SIMPLEX;
  }

  /** Returns how many of the loads were new. */
  add(loads: Stowage[]): number {
    const { items, costs } = this.covering;
    this.dropUnpromising();
    const columns: Column[] = [];
    for (const load of loads) {
      const key = keyOf(load);
      if (this.known.has(key)) continue;
      this.known.add(key);
      this.loads.push(load);
      columns.push({
        cost: costs[load.kind] * this.scale,
        rows: [...load.items.map((item) => this.rowOf[item]), items.length + load.kind],
        values: [...load.copies, 1],
      });
    }
    if (columns.length > 0) this.addColumns(columns);
    return columns.length;
  }

  /** A few hundred pivots at a time, so that it can be stopped. Undefined when the solver gives up. */
  *solve(): Task<Optimum | undefined> {
    const { lp, rows } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    for (let resumes = 0; resumes < MOST_RESUMES; resumes++) {
      const perPivot = 20 * rows + 3 * this.loads.length;
      lp.options.set({ simplex_strategy: this.strategy, simplex_iteration_limit: Math.ceil(WORK_PER_CALL / perPivot) });
      const { status } = lp.raw.run();
      const pivots = status < 0 ? 0 : Number(lp.info.get('simplex_iteration_count'));
      yield 30_000 + (15 + pivots) * perPivot;
      if (status < 0) return undefined;
      if (lp.getModelStatus() === optimal) return this.optimum();
      if (lp.getModelStatus() !== iterationLimit) return undefined;
    }
    return undefined;
  }

  dispose(): void {
    this.lp.dispose();
  }

  private optimum(): Optimum {
    const { covering, scale, slacks } = this;
    const { model, items, costs, hasMinimums } = covering;
    const { colValue, colDual, rowDual } = this.lp.getSolution();
    this.reducedCosts = colDual.subarray(slacks);
    this.strategy = PRIMAL_SIMPLEX;
    const levels = new Map<number, number>();
    for (const [level, row] of this.levelRows) levels.set(level, (Math.max(0, -rowDual[row.row]) * row.scale) / scale);
    const prices = new Float64Array(model.items.length);
    items.forEach((item, row) => {
      const price = hasMinimums ? rowDual[row] : Math.max(0, rowDual[row]);
      prices[item] = Math.min(price / scale, leavingCost(covering, { levels }, item));
    });
    const used: Optimum['used'] = [];
    for (let at = 0; at < this.loads.length; at++)
      if (colValue[slacks + at] > 1e-6) used.push({ load: this.loads[at], times: colValue[slacks + at] });
    return {
      items: prices,
      levels,
      objective: this.lp.getObjectiveValue() / scale,
      breakEven: costs.map((cost, kind) => cost - rowDual[items.length + kind] / scale),
      used,
    };
  }

  /** Leaving an item; and, so that there is always a solution, breaking what may not be broken at a high price. */
  private slackColumns(): Column[] {
    const { model, stage, items } = this.covering;
    const columns = items.map((item, row): Column => {
      const { count, level, worth } = model.items[item];
      if (stage.required[item] === count) return { cost: LAST_RESORT, rows: [row], values: [1] };
      const allowance = this.levelRows.get(level);
      const cost = stage.penalty[item] * this.scale;
      return allowance
        ? { cost, rows: [row, allowance.row], values: [1, worth * allowance.scale] }
        : { cost, rows: [row], values: [1] };
    });
    for (const [kind, { mustUse }] of model.kinds.entries())
      if (mustUse) columns.push({ cost: LAST_RESORT, rows: [items.length + kind], values: [1] });
    for (const { row } of this.levelRows.values()) columns.push({ cost: 100 * LAST_RESORT, rows: [row], values: [-1] });
    return columns;
  }

  private addColumns(columns: Column[]): void {
    const starts = new Int32Array(columns.length + 1);
    for (const [at, { rows }] of columns.entries()) starts[at + 1] = starts[at] + rows.length;
    const indices = new Int32Array(starts[columns.length]);
    const values = new Float64Array(indices.length);
    for (const [at, column] of columns.entries()) {
      indices.set(column.rows, starts[at]);
      values.set(column.values, starts[at]);
    }
    this.lp.addCols({
      cost: new Float64Array(columns.map(({ cost }) => cost)),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(this.highs.infinity),
      matrix: { format: 'csc', numRows: this.rows, numCols: columns.length, starts, indices, values },
    });
  }

  /** Every column slows every pivot, so those furthest from being used go. They can be found again. */
  private dropUnpromising(): void {
    const { reducedCosts } = this;
    const keep = COLUMNS_PER_ROW * this.rows + 200;
    if (reducedCosts.length < 1.5 * keep) return;
    const cutoff = Math.max(1e-6, reducedCosts.toSorted()[keep]);
    const dropped = [...reducedCosts.keys()].filter((at) => reducedCosts[at] > cutoff);
    if (dropped.length > 0) this.lp.deleteCols({ kind: 'set', indices: dropped.map((at) => this.slacks + at) });
    for (const at of dropped) this.known.delete(keyOf(this.loads[at]));
    this.loads = this.loads.filter((_, at) => !(reducedCosts[at] > cutoff));
    this.reducedCosts = new Float64Array(0);
  }
}

function keyOf({ kind, items, copies }: Stowage): string {
  return `${kind} ${items.map((item, at) => `${item}:${copies[at]}`).sort()}`;
}
