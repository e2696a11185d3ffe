import { type Table, type TableCell, UnwritableTable } from './table.ts';
import { asBytes, writeOnThread } from './write-on-thread.ts';

/** Excel's own limits. It calls a workbook that breaks one damaged. */
const MOST_ROWS = 1_048_575;
const MOST_CHARACTERS = 32_767;

/** A table on its way to the thread. */
export interface PackedTable extends Omit<Table, 'pages'> {
  pages: Uint8Array[];
}

/** A sheet for each table, written on a thread. */
export async function writeXlsx(tables: Table[]): Promise<Uint8Array> {
  const packed: PackedTable[] = [];
  for (const table of tables) {
    const pages: Uint8Array[] = [];
    let count = 0;
    for await (const rows of table.pages) {
      count += rows.length;
      requireRoom(table, rows, count);
      pages.push(await asBytes(rows));
    }
    packed.push({ name: table.name, columns: table.columns, pages });
  }
  return writeOnThread('write', packed);
}

function requireRoom({ columns }: Table, rows: TableCell[][], count: number): void {
  if (count > MOST_ROWS)
    throw new UnwritableTable(`A sheet holds at most ${MOST_ROWS.toLocaleString('en')} rows. Choose CSV instead.`);
  for (const cells of rows) {
    const index = cells.findIndex((cell) => typeof cell === 'string' && cell.length > MOST_CHARACTERS);
    if (index < 0) continue;
    const limit = `A cell holds at most ${MOST_CHARACTERS.toLocaleString('en')} characters`;
    throw new UnwritableTable(`${limit}, and one under "${columns[index].heading}" has more. Choose CSV instead.`);
  }
}
