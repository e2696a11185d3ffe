import { Fault } from '../cells/fault.ts';
import { type Amount, type Figure, isAmount, readAmount, readSides, unitNamed } from '../cells/read-amount.ts';
import { markShown } from '../cells/read-number.ts';
import type { DecimalMark } from '../corrections.ts';
import { type CellKind, FIELDS, type FieldFacts } from '../fields/catalogue.ts';
import { measureOf } from '../fields/units.ts';
import { SIDES } from '../headings/meaning.ts';
import { priorityNamed, says } from '../languages/lexicon.ts';
import { quoted } from '../wording.ts';
import { type Column, cellOf, isTyped, type Row, sole, type Table, writtenIn } from './table.ts';

export const NUMERIC: CellKind[] = ['quantity', 'dimensions', 'number', 'money', 'share', 'count'];

/** Reads the cells of every column of numbers, each column by its own decimal mark. */
export function readFigures(table: Table): void {
  const { columns, body, corrections, grid } = table;
  const numeric = columns.filter(({ meaning }) => meaning && NUMERIC.includes(FIELDS[meaning.field].kind));
  for (const column of numeric)
    column.series = seriesOf(
      column,
      body.map((row) => asWritten(row, column)),
    );

  const shown = new Map(numeric.map((column) => [column, marksShownIn(column)]));
  const inSheet = new Set([...shown.values()].flatMap((marks) => [...marks]));
  // A comma inside a number is no more likely to mark thousands than decimals.
  const byDelimiter = (): DecimalMark | undefined =>
    grid.delimiter === ',' && !numeric.some((column) => body.some((row) => writtenIn(row, column).includes(',')))
      ? '.'
      : undefined;
  const ofSheet = corrections.defaults?.decimalMark ?? (inSheet.size > 0 ? sole(inSheet) : byDelimiter());
  for (const [column, marks] of shown) {
    const own = marks.size > 1 ? corrections.defaults?.decimalMark : (sole(marks) ?? ofSheet);
    settle(
      column,
      body,
      column.correction.decimalMark ?? own ?? (inSheet.size === 0 ? likelyMark(table, column) : undefined),
    );
    readTypedCells(table, column);
  }
}

function asWritten(row: Row, { index }: Column): Row {
  const [text, number] = row.replaced?.get(index) ?? [];
  if (text === undefined) return row;
  const at = <Value>(values: Value[] = [], value: Value): Value[] => Object.assign([...values], { [index]: value });
  return { ...row, cells: at(row.cells, text), numbers: at(row.numbers, number as number) };
}

/** A person may type another decimal mark than the file's, so each such cell is read by itself. */
function readTypedCells({ body, corrections }: Table, column: Column): void {
  const rows = body.filter((row) => isTyped(row, column));
  if (rows.length === 0) return;
  const mark = column.correction.decimalMark ?? corrections.defaults?.decimalMark;
  function alone(figure: Figure, row: Row): Figure {
    if (!isAmount(figure) || !figure.readings) return figure;
    const { readings, ...amount } = figure;
    const values = Object.values(readings).filter((value) => value !== undefined);
    const possible = values.length > 1 && isWholeIn(column) ? values.filter(Number.isInteger) : values;
    const value = (mark && readings[mark]) ?? (possible.length === 1 ? possible[0] : undefined);
    if (value !== undefined) return { ...amount, value };
    // With exactly three decimals, it would be in doubt again.
    const [small, large] = [String(Math.min(...values)).replace(/\.\d{3}$/, '$&0'), Math.max(...values)];
    return new Fault(`${quoted(cellOf(row, column))} could be ${small} or ${large}. Write the one that you mean.`);
  }
  column.written = column.series.map((figures) => [...figures]);
  for (const [series, figures] of seriesOf(column, rows).entries())
    for (const [index, row] of rows.entries()) column.series[series][row.at] = alone(figures[index], row);
}

const isWholeIn = ({ meaning }: Column): boolean =>
  meaning !== undefined && ['number', 'count'].includes(FIELDS[meaning.field].kind);

/**
 * Where a mark can only be for thousands: a comma in US units, or either in kilograms such as "2.900" beside "400", as
 * whatever pads one number with zeros would pad the other.
 */
function likelyMark({ body, grid, columns }: Table, column: Column): DecimalMark | undefined {
  const amounts = column.series[0].filter(isAmount);
  const marked = body.flatMap((row) => {
    const figure = column.series[0][row.at];
    return isAmount(figure) && figure.readings ? writtenIn(row, column) : [];
  });
  const [commas, points] = [',', '.'].map((mark) => marked.every((cell) => cell.includes(mark)));
  if (marked.length === 0 || commas === points) return undefined;
  const units = [...column.phrase.units('weight'), amounts[0].unit];
  const weights = columns.flatMap(({ phrase }) => phrase.units('weight'));
  const isInPounds = units.includes('lb') || (weights.length > 0 && weights.every((unit) => unit === 'lb'));
  const isAmerican = commas && grid.delimiter !== ';' && isInPounds && !column.phrase.units('volume').includes('m3');
  const bare = amounts.filter(({ readings }) => !readings);
  const isPadded =
    column.meaning?.field === 'weightKg' &&
    units.every((unit) => !unit || unit === 'kg') &&
    marked.some((cell) => /0\D*$/.test(cell)) &&
    bare.length > 0 &&
    bare.every(({ value }) => Number.isInteger(value) && value >= 100 && value < 1000);
  if (!isAmerican && !isPadded) return undefined;
  column.thousandsIn = marked[0];
  return commas ? '.' : ',';
}

function seriesOf(column: Column, body: Row[]): Figure[][] {
  const { field = 'id', sides = SIDES } = column.meaning ?? {};
  const facts = FIELDS[field];
  /** Long lists repeat their figures, so each text is read once. */
  function eachCell<Read>(read: (row: Row) => Read): (Read | undefined)[] {
    const known = new Map<string, Read | undefined>();
    return body.map((row) => {
      const cell = cellOf(row, column);
      if (row.numbers?.[column.index] !== undefined) return read(row);
      if (cell && !known.has(cell)) known.set(cell, says('nothing', cell) ? undefined : read(row));
      return known.get(cell);
    });
  }
  const withUnits = (figures: Figure[]): Figure[] =>
    column.unitColumn ? figures.map((figure, at) => withRowUnit(figure, body[at], column, facts)) : figures;
  if (facts.kind !== 'dimensions') return [withUnits(eachCell((row) => amountOf(row, column, facts)))];
  const boxes = eachCell((row) => readSides(cellOf(row, column), facts, sides));
  return SIDES.map((side) => withUnits(boxes.map((box) => (box instanceof Fault ? box : box?.[side]))));
}

function amountOf(row: Row, column: Column, facts: FieldFacts): Figure {
  const cell = cellOf(row, column);
  const { field, variant } = column.meaning ?? {};
  const amount = readAmount(cell, facts, row.numbers?.[column.index]);
  if (isAmount(amount)) return amount;
  const level = field === 'priority' ? priorityNamed(cell) : undefined;
  if (level !== undefined) return { value: level };
  const pair = variant === 'netAndGross' ? cell.split('/').map((part) => readAmount(part.trim(), facts)) : [];
  if (pair.length !== 2 || !pair.every(isAmount)) return amount;
  const isGrossLast = column.phrase.indexOf('gross') > column.phrase.indexOf('net');
  return { ...pair[isGrossLast ? 1 : 0], unit: pair[isGrossLast ? 1 : 0].unit ?? pair[1].unit };
}

function withRowUnit(figure: Figure, row: Row, { unitColumn }: Column, { measure }: FieldFacts): Figure {
  const text = unitColumn && cellOf(row, unitColumn);
  if (!text || !isAmount(figure) || figure.unit) return figure;
  const unit = unitNamed(text);
  return unit && measureOf(unit) === measure
    ? { ...figure, unit }
    : new Fault(`${quoted(text)} is no unit of ${measure}.`);
}

function marksShownIn({ series }: Column): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const figures of series)
    for (const figure of figures) {
      const mark = isAmount(figure) && figure.readings && markShown(figure.readings);
      if (mark) marks.add(mark);
    }
  return marks;
}

function settle(column: Column, body: Row[], mark: DecimalMark | undefined): void {
  const isWhole = isWholeIn(column);
  for (const figures of column.series)
    for (const [at, figure] of figures.entries()) {
      if (!isAmount(figure) || !figure.readings) continue;
      column.shown.decimalMark = mark ?? null;
      const value = mark && figure.readings[mark];
      if (value !== undefined) figure.value = value;
      // A remembered mark that this file contradicts must not settle its other numbers unnoticed.
      else if (column.correction.decimalMark)
        figures[at] = new Fault(`${quoted(cellOf(body[at], column))} is not a number with the decimal mark "${mark}".`);
      else if (!markShown(figure.readings)) doubt(figure, isWhole);
    }
}

/** 1.200 cartons are 1,200, as a count is whole. */
function doubt(amount: Amount, isWhole = false): void {
  const whole = Object.values(amount.readings ?? {}).filter(Number.isInteger);
  if (isWhole && whole.length === 1) amount.value = whole[0];
  else amount.doubtful = true;
}
