import { letterOf } from '../files/grid.ts';
import { openFile } from '../files/open-file.ts';
import { shipmentMeaning } from '../headings/shipment-heading.ts';
import { vehicleMeaning } from '../headings/vehicle-heading.ts';
import type { Upload } from './upload.ts';

export interface CellsWanted extends Pick<Upload, 'kind' | 'contentBase64' | 'corrections'> {
  /** As its reading gave it. */
  sheet: string | null;
  rows: number[];
}

/** By row number, then as in a bad row. */
export type RowCells = Record<number, Record<string, string>>;

/** Of a file that has been read before. */
export function readCells({ kind, contentBase64, corrections, sheet, rows }: CellsWanted): RowCells {
  const { content } = openFile(Buffer.from(contentBase64, 'base64'), {
    fileLabel: 'The file',
    listKey: kind,
    interpret: kind === 'shipments' ? shipmentMeaning : vehicleMeaning,
    encoding: corrections.encoding,
  });
  const grid = Array.isArray(content) ? content.find(({ name }) => name === sheet)?.read() : content;
  const found: RowCells = Object.fromEntries(rows.map((row) => [row, {}]));
  function put(row: number, letter: string, text: string): void {
    if (!(row in found)) return;
    if (text) found[row][letter] = text;
    else delete found[row][letter];
  }
  for (const { row, cells } of grid?.lines ?? [])
    if (row in found) for (const [index, text] of cells.entries()) put(row, letterOf(index), text);
  for (const [address, text] of Object.entries(corrections.cells ?? {}))
    put(Number(address.replace(/\D/g, '')), address.replace(/\d/g, ''), text.trim());
  return found;
}
