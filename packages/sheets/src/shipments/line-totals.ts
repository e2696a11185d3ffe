import { Fault } from '../cells/fault.ts';
import { isAmount } from '../cells/read-amount.ts';
import { tidy } from '../cells/read-number.ts';
import { isCanonical } from '../headings/meaning.ts';
import type { Draft } from '../table/read-entries.ts';
import { type Column, cellOf, isCovered, type Row, type SortedTable } from '../table/table.ts';
import { valueAt } from '../table/take-column.ts';
import { figure, quoted } from '../wording.ts';
import type { Quantities } from './quantities.ts';
import { isClose } from './rival-columns.ts';
import type { Quantity, Source } from './source.ts';

const UNIT_OF: Record<Quantity, string> = { weightKg: 'kg', volumeM3: 'm³', loadingMetres: 'm' };
/** A stated volume may allow for pallets, or for pieces that nest. */
const BOX_TOLERANCE = 2;

/** A line's total by one source, or the cell that keeps it from being known. */
type Outcome = number | undefined | { column: Column; fault: Fault };

/** What a merged cell holds counts once, in the first of its rows. */
function totalBy({ column, read, basis, times }: Source, row: Row): Outcome {
  const value = read(row);
  if (value instanceof Fault) return { column, fault: value };
  if (value === undefined) return undefined;
  if (!basis || times === null) return Number.NaN;
  const written = column.series[0][row.at];
  if (basis === 'line' && isAmount(written) && written.isEach)
    return { column, fault: new Fault(`${quoted(cellOf(row, column))} is for one piece. Write the line's total.`) };
  if (!times) return isCovered(row, column) ? 0 : value;
  if (isCovered(row, column) && isCovered(row, times)) return 0;
  const count =
    valueAt(times, row) ??
    new Fault(`The cell is empty, but ${column.name} is for one piece. Write how many there are.`);
  return count instanceof Fault ? { column: times, fault: count } : tidy(value * count);
}

/** Sets a draft's weight, volume and loading metres, each from the first source that has it. */
export function setLineTotals(table: SortedTable, draft: Draft, quantities: Quantities): void {
  const { row } = draft;
  for (const field of ['loadingMetres', 'weightKg', 'volumeM3'] as const) {
    const sources = quantities[field];
    const outcomes = sources.map((source) => totalBy(source, row));
    const used = sourceToUse(table, row, field, sources, outcomes);
    const total = outcomes[used];
    if (typeof total === 'object') draft.fail(total.column, total.fault.message);
    else if (total === undefined) setMissing(table, draft, field, sources[0]);
    else {
      draft.set(field, sources[used].column, total);
      if (sources[used].basis === 'piece' && !sources[used].times) draft.perPiece = [...(draft.perPiece ?? []), field];
      for (const [index, other] of outcomes.entries())
        if (index > used && typeof other === 'number' && !row.covered)
          compare(table, row, field, [sources[used], total], [sources[index], other]);
    }
  }
}

/** The first that has a figure. A 0 is mostly a formula whose cells are empty, so it yields to any other. */
function sourceToUse(
  { report }: SortedTable,
  row: Row,
  field: Quantity,
  sources: Source[],
  outcomes: Outcome[],
): number {
  const first = outcomes.findIndex((outcome) => outcome !== undefined);
  if (outcomes[first] !== 0 || row.covered || isCanonical(sources[first].column.heading, field)) return first;
  const other = outcomes.findIndex((outcome) => typeof outcome === 'number' && outcome > 0);
  if (other < 0) return first;
  const { column } = sources[first];
  const message = `${column.name} is 0, so it was worked out from ${sources[other].isBox ? 'the dimensions' : sources[other].column.name}.`;
  report.warnOfRow('have a 0 that was replaced', message, row.row, column);
  return other;
}

function setMissing({ report }: SortedTable, draft: Draft, field: Quantity, main: Source | undefined): void {
  if (field === 'loadingMetres') return;
  if (!main) draft.values[field] = 0;
  else if (field === 'volumeM3' && draft.values.loadingMetres) {
    draft.values.volumeM3 = 0;
    report.warnOfRow(
      'have no volume',
      'This row has no volume, so only its weight and loading metres count.',
      draft.row.row,
      main.column,
    );
  } else if (!main.isBox && cellOf(draft.row, main.column))
    draft.fail(main.column, `${quoted(cellOf(draft.row, main.column))} is not a number. Write 0 if that is meant.`);
  else
    draft.fail(
      main.column,
      main.isBox ? 'A side is missing, so the row has no volume.' : 'The cell is empty. Write 0 if that is meant.',
    );
}

function compare(
  { report }: SortedTable,
  row: Row,
  field: Quantity,
  [used, total]: [Source, number],
  [other, check]: [Source, number],
): void {
  if (Number.isNaN(total) || !(check > 0) || isClose(total, check)) return;
  const isNear = total < check * BOX_TOLERANCE && total > check / BOX_TOLERANCE;
  if (other.isBox && (isNear || isCanonical(used.column.heading, field))) return;
  const [stated, checked] = [total, check].map((value) => `${figure(value)} ${UNIT_OF[field]}`);
  const witness = other.isBox ? 'the dimensions give' : `${other.column.name} gives`;
  report.warnOfRow(
    'have figures that disagree',
    `${used.column.name} gives ${stated} for the line, but ${witness} ${checked}. The first was used.`,
    row.row,
    used.column,
  );
}
