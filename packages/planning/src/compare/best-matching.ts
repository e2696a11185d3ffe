/** What pairing a row with each column is worth. Columns that are left out are worth nothing. */
export type Gains = Map<number, number>;

/**
 * The column of each row, or -1, for the greatest total gain. This is the Hungarian method by shortest augmenting
 * paths, on the listed pairs only: two plans of thousands of loads share cargo between few of them.
 */
export function bestMatching(rows: Gains[]): number[] {
  // Each row has a column of its own, below zero, that stands for staying unmatched.
  const options = rows.map((gains, row): Gains => new Map([...gains, [-1 - row, 0]]));
  const columnOf = new Array<number>(rows.length);
  const rowOf = new Map<number, number>();
  const prices = new Map<number, number>();
  const profit = (row: number, column: number): number =>
    (options[row].get(column) as number) - (prices.get(column) ?? 0);

  for (let start = 0; start < rows.length; start++) {
    const open = new Map<number, number>();
    const settled = new Map<number, number>();
    const reachedFrom = new Map<number, number>();
    let [row, loss, column] = [start, 0, 0];
    for (;;) {
      for (const next of options[row].keys()) {
        const through = loss - profit(row, next);
        if (settled.has(next) || through >= (open.get(next) ?? Infinity)) continue;
        open.set(next, through);
        reachedFrom.set(next, row);
      }
      [column, loss] = nearest(open, rowOf);
      open.delete(column);
      settled.set(column, loss);
      const holder = rowOf.get(column);
      if (holder === undefined) break;
      row = holder;
      loss += profit(row, column);
    }
    for (const [passed, distance] of settled) prices.set(passed, (prices.get(passed) ?? 0) + loss - distance);
    for (row = -1; row !== start; ) {
      row = reachedFrom.get(column) as number;
      rowOf.set(column, row);
      [columnOf[row], column] = [column, columnOf[row]];
    }
  }
  return columnOf.map((column) => Math.max(column, -1));
}

/** Of equally near columns, a free one ends the search. */
function nearest(open: Map<number, number>, taken: Map<number, number>): [column: number, distance: number] {
  let best: [number, number] = [0, Infinity];
  for (const entry of open) if (entry[1] < best[1] || (entry[1] === best[1] && !taken.has(entry[0]))) best = entry;
  return best;
}
