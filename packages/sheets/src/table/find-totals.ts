import { isAmount } from '../cells/read-amount.ts';
import { labelIn, namesLoadUnit } from './labels.ts';
import { breaksPattern, continuesReferences } from './reference-pattern.ts';
import { comparable, type Stretch, Sums, stretchesOf } from './sums.ts';
import { type Column, cellOf, columnsFor, isCovered, type Row, type SortedTable } from './table.ts';

/** In a shorter list, a row may well happen to equal the sum of those above. */
const ROWS_BEYOND_CHANCE = 5;
/** A formula that misses more rows than this is not recognised. */
const MOST_ROWS_MISSED = 20;

/** Judges each row against the entries above it. */
export class TotalFinder {
  private readonly table: SortedTable;
  private readonly summed: Map<Column, Sums>;
  private readonly ids: Column[];
  /** The columns that say what a line is, which a total leaves empty, with how many entries fill each. */
  private readonly naming: Map<Column, number>;

  constructor(table: SortedTable) {
    const summed = columnsFor(table, 'weightKg', 'volumeM3', 'loadingMetres', 'pieces', 'count');
    const isNaming = (column: Column): boolean =>
      !summed.includes(column) &&
      (column.meaning !== undefined || column.shown.samples.some((cell) => /\p{L}/u.test(cell)));
    this.table = table;
    this.summed = new Map(summed.map((column) => [column, new Sums(column)]));
    this.ids = columnsFor(table, 'id');
    this.naming = new Map(table.columns.filter(isNaming).map((column) => [column, 0]));
  }

  add(entry: Row): void {
    for (const sums of this.summed.values()) sums.add(entry);
    for (const [column, count] of this.naming) if (cellOf(entry, column)) this.naming.set(column, count + 1);
  }

  /** `isLast`: no row below it has a figure. */
  isTotal(row: Row, isLast: boolean): boolean {
    const own = (column: Column): string => (isCovered(row, column) ? '' : cellOf(row, column));
    const texts = this.table.columns.filter(
      (column) => !isAmount(column.series[0]?.[row.at]) && /\p{L}/u.test(own(column)),
    );
    const labelled = texts.slice(0, 2).find((column) => labelIn(own(column)));
    const references = this.ids.filter((column) => own(column) && column !== labelled);
    if (references.some((column) => continuesReferences(this.table.entries, row, column))) {
      const isPlain = labelled !== undefined && labelIn(own(labelled)) === 'plain';
      if (!(isPlain ? this.isNearSum(row) : isLast && this.isBeyondChance(row))) return false;
    }
    if (!labelled && texts.length === 0) return this.isUnlabelledTotal(row, references.length > 0, isLast);
    if (!labelled) return this.isTotalByOtherName(row, texts, isLast);

    const isUnnamed = references.length === 0 && this.ids.length > 0;
    const isAlone = texts.length === 1 && !references.some((column) => /\D/.test(own(column)));
    if (
      labelIn(own(labelled)) === 'plain' &&
      (references.length === 0 || this.ids[0] === labelled || (isLast && isAlone))
    )
      return true;
    if (isUnnamed && !this.ids.includes(labelled)) return true;
    const isCaption = /[\s:：\p{sc=Han}]/u.test(own(labelled));
    if (isUnnamed && isAlone && isCaption && (isLast || this.lacksNames(row))) return true;
    return (
      (isAlone || isUnnamed) &&
      isCaption &&
      this.stretches(row).some((stretch) => this.agreeing(row, stretch).length > 0)
    );
  }

  /** Each of its figures, and it has two or more, is the sum of its column. */
  equalsAllAbove(row: Row): boolean {
    const above = this.table.entries.length;
    const filled = [...this.summed.keys()].filter((column) => comparable(column, row));
    return above >= 2 && filled.length >= 2 && this.agreeing(row, [0, above]).length === filled.length;
  }

  /** Its label may be in a language that is not known, or name the container or pallet that the rows above fill. */
  private isTotalByOtherName(row: Row, texts: Column[], isLast: boolean): boolean {
    const above = this.table.entries.length;
    const filled = [...this.summed].filter(([column]) => !isCovered(row, column) && comparable(column, row));
    if (filled.length < 2 || texts.length > 2) return false;
    const lacksNames = this.lacksNames(row);
    const namesLoad = texts.some((column) => namesLoadUnit(cellOf(row, column)));
    if (!lacksNames && !namesLoad && !isLast) return false;
    return this.stretches(row).some((stretch) => {
      const [from, to] = stretch;
      if (to !== above || to - from < 2) return false;
      const agreeing = this.agreeing(row, stretch);
      if (agreeing.length === filled.length) {
        const isLong = isLast && to - from >= 3;
        return (
          texts.length === 1 &&
          (lacksNames ? isLong || breaksPattern(this.table, row) : isLong && breaksPattern(this.table, row))
        );
      }
      // The pallets or the dunnage may have been added to it.
      const isNear = ([column, sums]: [Column, Sums]): boolean => {
        const ratio = (comparable(column, row) ?? 0) / sums.between(from, to);
        return ratio > 0.9 && ratio < 1.3;
      };
      const countAgrees = agreeing.some(({ meaning }) => meaning?.field === 'pieces');
      return namesLoad && countAgrees && filled.every(isNear) && breaksPattern(this.table, row);
    });
  }

  private isUnlabelledTotal(row: Row, isNumbered: boolean, isLast: boolean): boolean {
    const above = this.table.entries.length;
    const lacksNames = this.lacksNames(row);
    if (above === 0) return !isNumbered && this.sumsAllBelow(row);
    if (!(lacksNames || isLast)) return false;
    const filled = [...this.summed.keys()].filter((column) => !isCovered(row, column) && comparable(column, row));
    const measured = filled.filter(({ meaning }) => meaning?.field !== 'pieces');
    const agrees = (stretch: Stretch, least: number): boolean => {
      const agreeing = this.agreeing(row, stretch);
      return agreeing.length >= least && agreeing.some((column) => measured.includes(column));
    };
    // With nothing but figures to go by, they must all agree, and over enough rows to rule out chance.
    if (!lacksNames) return isNumbered ? this.isBeyondChance(row) : above >= 3 && this.equalsAllAbove(row);
    const stretches = this.stretches(row);
    const least = isNumbered && !isLast ? filled.length : 1;
    if (stretches.some(([from, to]) => (to - from > 1 || (isLast && !isNumbered)) && agrees([from, to], least)))
      return true;
    if (
      stretches.some(([from, to]) => !isNumbered && this.table.totals.length > 0 && agrees([from, to], filled.length))
    )
      return true;
    if (!isLast || measured.length === 0 || above < 2) return false;
    for (let missed = 1; missed <= Math.min(MOST_ROWS_MISSED, above - 2); missed++)
      if (agrees([0, above - missed], 1) || agrees([missed, above], 1)) return true;
    return !isNumbered && measured.every((column) => this.dwarfs(row, column));
  }

  private isNearSum(row: Row): boolean {
    const filled = [...this.summed.keys()].filter((column) => comparable(column, row));
    return (
      this.stretches(row).some(
        ([from, to]) => to - from > 1 && this.agreeing(row, [from, to]).length === filled.length,
      ) ||
      (this.table.entries.length >= 2 && filled.every((column) => this.dwarfs(row, column)))
    );
  }

  private isBeyondChance(row: Row): boolean {
    return this.table.entries.length >= ROWS_BEYOND_CHANCE && this.equalsAllAbove(row);
  }

  /** Sums are put on top so that they stay in view. */
  private sumsAllBelow(row: Row): boolean {
    const below = this.table.body.slice(row.at + 1);
    const filled = [...this.summed.keys()].filter((column) => comparable(column, row));
    return (
      below.length >= 2 &&
      filled.length > 0 &&
      [...this.naming.keys()].some((column) => !cellOf(row, column) && cellOf(below[0], column)) &&
      filled.every((column) => new Sums(column, below).matches(row, [0, below.length]))
    );
  }

  /** It is larger than any entry, and near their sum or, if they are several, beyond it. */
  private dwarfs(row: Row, column: Column): boolean {
    const { entries } = this.table;
    const value = comparable(column, row) ?? 0;
    const sum = this.summed.get(column)?.between(0, entries.length) ?? 0;
    return (
      value >= sum * 0.7 &&
      (entries.length >= 3 || value <= sum * 1.3) &&
      entries.every((entry) => value > (comparable(column, entry) ?? 0))
    );
  }

  private lacksNames(row: Row): boolean {
    const usually = this.table.entries.length * 0.7;
    for (const [column, count] of this.naming)
      if (count > usually && (!cellOf(row, column) || isCovered(row, column))) return true;
    return false;
  }

  private stretches(row: Row): Stretch[] {
    return stretchesOf(this.table, this.table.totals.length, { row, after: this.table.entries.length });
  }

  private agreeing(row: Row, stretch: Stretch): Column[] {
    return [...this.summed].flatMap(([column, sums]) =>
      !isCovered(row, column) && sums.matches(row, stretch) ? column : [],
    );
  }
}
