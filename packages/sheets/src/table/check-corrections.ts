import { FIELDS } from '../fields/catalogue.ts';
import { UNITS } from '../fields/units.ts';
import { indexOfLetter } from '../files/grid.ts';
import { figure } from '../wording.ts';
import { NUMERIC } from './figures.ts';
import type { Column, Table } from './table.ts';

/** A correction that misses its mark leaves a figure other than the person meant. One that is merely idle is a warning. */
export function checkCorrections(table: Table): void {
  const { corrections, columns, body, grid, report } = table;
  const letters = new Set(columns.map(({ shown }) => shown.letter));
  for (const letter of Object.keys(corrections.columns ?? {}))
    if (!letters.has(letter)) report.fail(`Column ${letter} cannot be corrected: the table has no such column.`);
  for (const column of columns) if (column.correction.field !== 'ignore') checkColumn(table, column);

  const addresses = Object.keys(corrections.cells ?? {});
  const rows = new Set(addresses.length > 0 ? body.map(({ row }) => row) : []);
  const width = grid.lines.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const address of addresses)
    if (!rows.has(Number(address.replace(/\D/g, ''))) || indexOfLetter(address) >= width)
      report.fail(`Cell ${address} cannot be corrected: it is not in a filled row and column below the headings.`);

  const [first, last] = [body[0]?.row ?? 0, body.at(-1)?.row ?? 0];
  for (const [verb, numbers = []] of [
    ['skip', corrections.skipRows],
    ['keep', corrections.keepRows],
  ] as const) {
    const [outside, ...others] = numbers.filter((row) => row < first || row > last);
    const more = others.length > 0 ? `, nor ${figure(others.length)} more of those named` : '';
    if (outside) report.warn(`The table has no row ${outside} to ${verb}${more}.`);
  }
}

function checkColumn({ columns, report }: Table, column: Column): void {
  const { name, meaning, correction } = column;
  const { unit, basis, times, decimalMark, dateOrder } = correction;
  const facts = meaning && FIELDS[meaning.field];
  const fail = (message: string): void => report.fail(message, report.reading.headerRow, column);
  if (unit && facts?.measure && UNITS[unit].measure !== facts.measure)
    fail(`${name} holds a ${facts.measure}, so it cannot be in ${UNITS[unit].label}.`);
  if (times && !columns.some((other) => other.shown.letter === times && other.meaning?.field === 'pieces'))
    fail(`${name} cannot be multiplied by column ${times}, which is not read as a count.`);
  const idle = [
    unit && !facts?.measure && 'a unit',
    basis && !facts?.measure && `"per ${basis}"`,
    decimalMark && !(facts && NUMERIC.includes(facts.kind)) && 'a decimal mark',
    dateOrder && facts?.kind !== 'date' && 'an order of day and month',
  ];
  const use = facts ? `is read as "${facts.label}"` : 'is not read';
  for (const what of idle) if (what) report.warnOfColumn(column, `${name} ${use}, so ${what} has no effect on it.`);
}
