import { LIMITS } from '@loadwright/solver/browser';
import { type Column, findColumns, findHeader } from './find-columns.ts';
import { conventionsOf, holdsNumbers } from './read-cell.ts';
import { readRow } from './read-row.ts';
import { type Findings, type Grid, quoted, type SheetShipment, Unreadable } from './reading.ts';
import { FIELDS, type Field, REQUIRED_FIELDS, TOTAL_ROW_LABEL } from './vocabulary.ts';

interface Line {
  row: number;
  cells: string[];
}

/** Finds the table in a grid of cells, and reads a shipment from each of its rows. */
export function readGrid({ rows, commaSeparated }: Grid, findings: Findings): SheetShipment[] {
  if (!rows.some(hasContent)) throw new Unreadable('The file is empty.');
  const header = findHeader(rows);
  if (!header) {
    const wanted = REQUIRED_FIELDS.map((field) => FIELDS[field].heading).join(', ');
    throw new Unreadable(`No row of headings was found. Start the table with the columns ${wanted}.`);
  }
  const titles = rows[header.index];
  const below = rows
    .map((cells, index) => ({ row: index + 1, cells }))
    .filter(({ row, cells }) => row > header.index + 1 && hasContent(cells) && !repeats(cells, titles));
  if (below.length > LIMITS.shipments)
    throw new Unreadable(
      `The sheet has ${below.length.toLocaleString('en')} rows; the limit is ${LIMITS.shipments.toLocaleString('en')}.`,
    );

  const body = below.map(({ cells }) => cells);
  const columns = findColumns(titles, header.index + 1, body, findings);
  if (findings.errors.length > 0) return [];
  warnOfRowsAbove(rows.slice(0, header.index), findings);
  const columnOf = (wanted: Field): Column | undefined => columns.find(({ field }) => field === wanted);
  const idOf = (cells: string[]): string => cells[columnOf('id')?.index ?? 0] ?? '';
  const conventions = conventionsOf(columns, body, commaSeparated);
  const ragged = commaSeparated && body.some(({ length }) => length !== body[0].length);
  const ids = new Set(body.map(idOf));
  const firstRows = new Map<string, number>();
  const shipments: SheetShipment[] = [];

  function readLine({ row, cells }: Line): void {
    const errorsBefore = findings.errors.length;
    const fail = (field: Field | undefined, message: string): number =>
      findings.errors.push({ row, column: (field && columnOf(field)?.title) ?? null, message });
    const id = idOf(cells);
    if (TOTAL_ROW_LABEL.test(id || (cells.find(Boolean) ?? ''))) {
      findings.warnings.push({ row, column: null, message: 'This row is a total, so it was not read as a shipment.' });
      return;
    }
    if (
      hasContent(cells.slice(titles.findLastIndex(Boolean) + 1)) ||
      (ragged && hasSplitNumber(cells, titles, columns))
    ) {
      fail(
        undefined,
        'This row has more cells than there are headings. Put quotation marks around a value that holds the separator, such as "1,5".',
      );
      return;
    }

    const read = readRow(cells, row, columns, conventions);
    if (Array.isArray(read)) findings.errors.push(...read);
    if (firstRows.has(id)) fail('id', `${quoted(id)} is already the reference of row ${firstRows.get(id)}.`);
    else if (id) firstRows.set(id, row);
    if (Array.isArray(read)) return;
    for (const other of read.conflictsWith)
      if (!ids.has(other)) fail('conflictsWith', `${quoted(other)} is not the reference of any row.`);
    if (findings.errors.length === errorsBefore) shipments.push(read);
  }

  below.forEach(readLine);
  if (shipments.length + findings.errors.length === 0)
    throw new Unreadable('There are no shipments below the headings.', header.index + 1);
  return shipments;
}

function hasContent(cells: string[]): boolean {
  return cells.some(Boolean);
}

/** Exports that were printed by the page, or joined end to end, repeat their headings. */
function repeats(cells: string[], titles: string[]): boolean {
  return titles.every((title, index) => title === (cells[index] ?? ''));
}

/** An unquoted decimal comma shifts the rest of its row, which goes unseen when the last cell is empty. */
function hasSplitNumber(cells: string[], titles: string[], columns: Column[]): boolean {
  const splitsAt = ({ index }: Column): boolean => /^\d+,\d+$/.test(`${cells[index]},${cells[index + 1]}`);
  return cells.length > titles.length && columns.filter(holdsNumbers).some(splitsAt);
}

/** A title is passed over in silence, but a row of several cells may be a shipment that was sorted out of place. */
function warnOfRowsAbove(rows: string[][], { warnings }: Findings): void {
  for (const [index, cells] of rows.entries())
    if (cells.filter(Boolean).length >= REQUIRED_FIELDS.length)
      warnings.push({ row: index + 1, column: null, message: 'This row is above the headings, so it was not read.' });
}
