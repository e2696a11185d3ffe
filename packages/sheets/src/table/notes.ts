import { Fault } from '../cells/fault.ts';
import { isAmount } from '../cells/read-amount.ts';
import { Phrase } from '../headings/phrase.ts';
import { isProse, isRemarkOnTotal } from './labels.ts';
import { type Column, cellOf, columnsFor, isCovered, type Row, type SortedTable } from './table.ts';
import { measureOfColumn } from './units.ts';

/** Tells the rows that are no entries, and no totals either: captions, footers and the spare rows of a form. */
export class NoteFinder {
  private readonly table: SortedTable;
  private readonly numeric: Column[];
  private readonly measured: Column[];
  private readonly ids: Column[];
  /** The places of the last rows with any figure, and with a weight, volume or length. */
  readonly lastWithFigure: number;
  private readonly lastMeasured: number;

  constructor(table: SortedTable) {
    this.table = table;
    this.numeric = table.columns.filter(({ series }) => series.length > 0);
    this.measured = this.numeric.filter(measureOfColumn);
    this.ids = columnsFor(table, 'id');
    const skipped = new Set(table.corrections.skipRows);
    const last = (columns: Column[]): number =>
      table.body.findLast((row) => this.hasFigure(row, columns) && !skipped.has(row.row) && !isLabelled(row))?.at ?? -1;
    [this.lastWithFigure, this.lastMeasured] = [last(this.numeric), last(this.measured)];
  }

  hasFigure(row: Row, columns = this.numeric): boolean {
    return columns.some((column) => !isCovered(row, column) && isAmount(column.series[0][row.at]));
  }

  /** Forms come with spare rows: numbered, or with formulas that give 0. */
  isSpare(row: Row): boolean {
    const { ids, table } = this;
    const serial = ids.find((column) => column.meaning?.variant === 'serial' && /^\d+\.?$/.test(cellOf(row, column)));
    const isZero = (index: number): boolean =>
      /^0([.,]0+)?$/.test(row.cells[index]) && !ids.some((column) => column.index === index);
    const hasNames = table.columns.some((column) => column !== serial && column.meaning && column.series.length === 0);
    return hasNames && row.cells.every((cell, index) => !cell || index === serial?.index || isZero(index));
  }

  isNote(row: Row): boolean {
    const { ids, numeric, table } = this;
    const isBelowAll = row.at > this.lastWithFigure;
    if (this.followsTotal) {
      const texts = row.cells.filter((cell) => /^\p{L}/u.test(cell));
      const isRemark = texts.length === 1 && texts[0] === row.cells.find(Boolean) && isRemarkOnTotal(texts[0]);
      const isCaption = row.cells.filter(Boolean).length === 1 && /^\p{L}{4,}$/u.test(texts[0] ?? '');
      if (isRemark || isCaption || isBelowAll || (this.measured.length > 0 && row.at > this.lastMeasured)) return true;
    }
    if (this.hasFigure(row)) return isBelowAll && table.entries.length > 0 && statesQuantity(row);
    if (numeric.some((column) => isCovered(row, column))) return false;
    const filled = row.cells.filter((cell, index) => cell && !row.covered?.has(index));
    if (filled.length > 1)
      return (
        isLabelled(row) ||
        namesSection(filled) ||
        !table.columns.some((column) => column.meaning && cellOf(row, column))
      );
    const hasSpace = (text = ''): boolean => text.includes(' ');
    // "Hamburg tour" among references such as A-100 is a caption.
    const isReference = ids.some(
      (column) => cellOf(row, column) === filled[0] && (!hasSpace(filled[0]) || column.shown.samples.every(hasSpace)),
    );
    return (
      row.spans === true || isProse(filled[0] ?? '') || !(isReference || numeric.some((column) => cellOf(row, column)))
    );
  }

  /** Below a total, it heads a table of something else, such as the same goods by colour and size. */
  startsSummary(row: Row): boolean {
    const next = this.table.body[row.at + 1];
    const isWord = (column: Column): boolean =>
      column.series[0][row.at] instanceof Fault && /^[^\d:：#]+$/.test(cellOf(row, column));
    return (
      this.followsTotal &&
      this.measured.length > 0 &&
      this.measured.some(isWord) &&
      !this.hasFigure(row) &&
      !row.cells.some((cell) => /[\d:：]/.test(cell) || namesQuantity(new Phrase(cell))) &&
      row.cells.filter(Boolean).length >= Math.max(3, (next?.cells.filter(Boolean).length ?? Infinity) - 1)
    );
  }

  private get followsTotal(): boolean {
    const { entries, totals } = this.table;
    return entries.length > 0 && totals.at(-1)?.after === entries.length;
  }
}

const namesQuantity = (phrase: Phrase): boolean =>
  phrase.has('weight', 'volume', 'gross') || phrase.namesUnit('weight') || phrase.namesUnit('volume');

/** As in "Gross weight: | 1,507". */
const isLabelled = (row: Row): boolean => /[:：]$/.test(row.cells.find(Boolean) ?? '') || statesQuantity(row);

/** As in "Gross weight | 1,507 | kg". */
function statesQuantity({ cells }: Row): boolean {
  const [label, value = '', unit = '', ...more] = cells.filter(Boolean);
  if (more.length > 0 || !/^\d/.test(value) || /^\d/.test(unit)) return false;
  const phrase = new Phrase(`${label} ${unit}`);
  return phrase.understood && new Phrase(label).has('weight', 'volume', 'size');
}

/** As in "PO # | 4502". */
function namesSection(filled: string[]): boolean {
  const phrase = filled.length === 2 ? new Phrase(filled[0]) : undefined;
  return phrase?.understood === true && phrase.has('number', 'order', 'consignment');
}
