/** Text is always written as text, whatever it looks like. Null and undefined leave the cell empty. */
export type TableCell = string | number | boolean | Date | null | undefined;

export interface TableColumn {
  heading: string;
  /** In characters, for a workbook. Default: what the heading and the first rows need. */
  width?: number;
  /** Its dates show their time of day, in UTC. Otherwise they are calendar days. */
  withTime?: boolean;
  /** An Excel number format, such as `0.0%`. */
  numberFormat?: string;
  /** What is typed into its blank rows stays text, so that Excel does not make 7 of "007". */
  typedAsText?: boolean;
}

export interface Table {
  /** Of its sheet in a workbook. */
  name: string;
  columns: TableColumn[];
  /** Its rows, a thousand or so at a time, so that other work goes on in between. */
  pages: Iterable<TableCell[][]> | AsyncIterable<TableCell[][]>;
}

/** For text that can be shortened, so that one cell does not keep a table out of a workbook. Excel takes 32,767. */
export const LONGEST_CELL = 30_000;

export type TableFormat = 'csv' | 'xlsx';

/** The format cannot hold the table. The message says what to do instead. */
export class UnwritableTable extends Error {
  override readonly name = 'UnwritableTable';
}

export const spellDate = (date: Date, { withTime }: TableColumn): string =>
  withTime ? date.toISOString() : date.toISOString().slice(0, 10);

const PAGE_SIZE = 1000;

/** A list that is already in memory, as pages. */
export function* inPages<Entry, Row>(entries: Entry[], rowOf: (entry: Entry) => Row): Generator<Row[]> {
  for (let start = 0; start < entries.length; start += PAGE_SIZE)
    yield entries.slice(start, start + PAGE_SIZE).map(rowOf);
}
