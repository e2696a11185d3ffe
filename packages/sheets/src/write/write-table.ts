import type { Table, TableFormat } from './table.ts';
import { writeCsv } from './write-csv.ts';
import { writeXlsx } from './write-xlsx.ts';

/** Throws `UnwritableTable`. */
export function writeTable(table: Table, format: TableFormat): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(table) : writeXlsx([table]);
}
