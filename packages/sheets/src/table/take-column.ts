import { Fault } from '../cells/fault.ts';
import { type Amount, isAmount } from '../cells/read-amount.ts';
import { tidy } from '../cells/read-number.ts';
import type { Field } from '../fields/catalogue.ts';
import { type Measure, TONS, UNITS, type Unit } from '../fields/units.ts';
import { quoted } from '../wording.ts';
import { type Column, cellOf, type Row, type SortedTable } from './table.ts';
import { converted, measureOfColumn } from './units.ts';

const OFFERED: Record<Measure, Unit[]> = {
  weight: ['kg', 't', 'lb', 'g'],
  volume: ['m3', 'l', 'ft3', 'cm3'],
  length: ['m', 'cm', 'mm', 'in', 'ft'],
};

/** A number in the format's unit. Undefined is an empty cell, and NaN waits for the answer to a question. */
export type Value = number | Fault | undefined;

export function valueAt(column: Column, row: Row, series = 0): Value {
  const figure = column.series[series][row.at];
  if (!isAmount(figure)) return figure;
  if (figure.value < 0) return new Fault(`${quoted(cellOf(row, column))} must not be negative.`);
  return figure.doubtful ? Number.NaN : tidy(converted(figure, column));
}

/** Marks a column as read, and asks or warns about whatever its numbers leave open. */
export function takeColumn(table: SortedTable, column: Column, field: Field): void {
  if (column.shown.field) return;
  Object.assign(column.shown, { field, note: null });
  if (column.meaning?.unsure && !column.correction.field)
    table.report.warnOfColumn(
      column,
      `${column.name} was taken as "${table.kind.fields[field]?.label}". Check that this is what it means.`,
    );
  if (column.thousandsIn)
    table.report.warnOfColumn(column, `The mark in ${quoted(column.thousandsIn)} was taken to part thousands.`);
  askForDecimalMark(table, column);
  if (measureOfColumn(column)) showUnit(table, column);
}

export function askForDecimalMark({ entries, report }: SortedTable, column: Column): void {
  for (const figures of column.series) {
    const row = entries.find(({ at }) => isAmount(figures[at]) && figures[at].doubtful);
    const figure = row && figures[row.at];
    if (!row || !isAmount(figure)) continue;
    const { '.': point = 0, ',': comma = 0 } = figure.readings ?? {};
    const cell = quoted(cellOf(row, column));
    const answer = (decimalMark: '.' | ',', name: string, value: number) => ({
      label: `Decimal ${name}: it is ${value}`,
      correction: { columns: { [column.shown.letter]: { decimalMark } } },
    });
    report.ask('decimalMark', [column], {
      row: row.row,
      message: `${cell} could be ${Math.min(point, comma)} or ${Math.max(point, comma)}: the sheet does not show which mark is its decimal one.`,
      answers: [answer('.', 'point', point), answer(',', 'comma', comma)],
    });
  }
}

function showUnit(table: SortedTable, column: Column): void {
  const { report, entries } = table;
  const named = new Set<Amount['unit']>();
  for (const figures of column.series)
    for (const { at } of entries) if (isAmount(figures[at])) named.add(figures[at].unit);
  const units = new Set([...named].map((unit) => (unit === 'ton' ? column.ton : ((unit as Unit) ?? column.unit))));
  column.shown.unit = (named.size === 0 ? column.unit : units.size === 1 ? [...units][0] : null) ?? null;
  const isInTons =
    named.has('ton') || (!column.unit && named.has(undefined) && column.phrase.units('weight').join() === 'ton');
  if (isInTons && !column.ton)
    report.ask('unit', [column], {
      topic: 'ton',
      row: report.reading.headerRow,
      message: `The unit of ${column.name} is not clear: a ton is 1,000 kg (metric), 907 kg (US) or 1,016 kg (UK). Which is it?`,
      answers: TONS.map((ton) => ({ label: UNITS[ton].label, correction: { defaults: { ton } } })),
    });
  else if (!named.has(undefined)) return;
  else if (!column.unit)
    askForUnit(table, [column], `The unit or meaning of ${column.name} is not clear. Which unit is it in?`);
  else if (column.unitFrom === 'assumption' || column.unitFrom === 'cross-check') {
    column.shown.unitAssumed = true;
    if (column.unitFrom === 'assumption')
      report.warnOfColumn(
        column,
        `${column.name} names no unit${named.size > 1 ? ' in some cells' : ''}, so it is assumed to be in ${UNITS[column.unit].label}.`,
      );
  }
}

export const isAssumed = ({ shown, unitFrom }: Column): boolean => shown.unitAssumed && unitFrom === 'assumption';

/** `columns` share one measure, and will share the answer. The question takes the place of what was assumed. */
export function askForUnit({ report }: SortedTable, columns: Column[], message: string): void {
  const answers = OFFERED[measureOfColumn(columns[0]) as Measure].map((unit) => ({
    label: UNITS[unit].label,
    correction: { columns: Object.fromEntries(columns.map(({ shown }) => [shown.letter, { unit }])) },
  }));
  for (const column of columns) [column.unit, column.shown.unit] = [undefined, null];
  report.reading.warnings = report.reading.warnings.filter(
    ({ message }) => !columns.some(({ name }) => message.startsWith(`${name} names no unit`)),
  );
  report.ask('unit', columns, { message, answers, row: report.reading.headerRow });
}
