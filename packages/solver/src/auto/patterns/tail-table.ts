/** Covers float error in a sum of sizes, in cells. */
const CELL_SLACK = 1e-7;

/**
 * For each position in a list and each amount of room in one dimension, the most profit that the items from there on
 * can add. It comes from dynamic programming on sizes rounded down, so it never errs low.
 */
export class TailTable {
  readonly work: number = 0;
  private readonly width: number;
  private readonly cellsPerSize: number;
  private readonly table: Float64Array;

  constructor(sizes: Float64Array, profits: Float64Array, most: Float64Array, room: number, mostCells: number) {
    const cells = Math.min(room, mostCells);
    const width = cells + 1;
    const table = new Float64Array((sizes.length + 1) * width);
    this.width = width;
    this.table = table;
    this.cellsPerSize = room > 0 ? cells / room : 0;
    for (let at = sizes.length - 1; at >= 0; at--) {
      const row = at * width;
      table.copyWithin(row, row + width, row + 2 * width);
      // Parts of 1, 2, 4… copies make up every number of them.
      for (let rest = profits[at] > 0 ? most[at] : 0, part = 1; rest > 0; rest -= part, part *= 2) {
        const copies = Math.min(part, rest);
        const taken = Math.floor(sizes[at] * copies * this.cellsPerSize);
        const gain = profits[at] * copies;
        for (let cell = row + cells; cell >= row + taken; cell--)
          if (table[cell - taken] + gain > table[cell]) table[cell] = table[cell - taken] + gain;
        this.work += width / 2;
      }
    }
  }

  bound(position: number, room: number): number {
    return this.table[position * this.width + Math.floor(room * this.cellsPerSize + CELL_SLACK)];
  }
}
