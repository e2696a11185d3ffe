import type { ModelData } from 'highs';
import { ProblemError } from '../../src/browser.ts';

/** HiGHS does not get through the presolve of a larger model within any of the time limits. */
const MOST_NONZEROS = 3_000_000;

export type Term = [column: number, coefficient: number];

/** A minimisation over whole numbers from 0, built row by row. */
export class IntegerProgram {
  readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly costs: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  addColumn(cost: number, upper: number): number {
    this.refuseBeyondLimit(this.costs.length);
    this.lower.push(0);
    this.upper.push(upper);
    return this.costs.push(cost) - 1;
  }

  addRow(lower: number, terms: Term[], upper: number): void {
    this.refuseBeyondLimit(this.values.length);
    for (const [column, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.indices.push(column);
      this.values.push(coefficient);
    }
    this.starts.push(this.values.length);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
  }

  toModelData(): ModelData {
    const { costs, rowLower, rowUpper, starts, indices, values } = this;
    const shape = { numCols: costs.length, numRows: rowLower.length };
    return {
      ...shape,
      colCost: costs,
      colLower: this.lower,
      colUpper: this.upper,
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...shape, starts, indices, values },
      integrality: new Int32Array(costs.length).fill(1),
    };
  }

  private refuseBeyondLimit(size: number): void {
    if (size > MOST_NONZEROS)
      throw new ProblemError([{ path: '', message: `needs over ${MOST_NONZEROS.toLocaleString('en')} nonzeros` }]);
  }
}
