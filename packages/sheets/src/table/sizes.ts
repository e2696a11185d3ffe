import { tidy } from '../cells/read-number.ts';
import { SIDES, type Side } from '../headings/meaning.ts';
import { candidatesFor, rankOf } from './choose-columns.ts';
import type { Column, Row, SortedTable } from './table.ts';
import { type Value, valueAt } from './take-column.ts';

export interface SideSource {
  side: Side;
  column: Column;
  series: number;
}

/** Where the length, width and height are: in a column each, or together in one. */
export function chooseSizes(table: SortedTable): SideSource[] {
  const [together] = candidatesFor(table, 'dimensions');
  return SIDES.flatMap((side, series) => {
    const [own] = candidatesFor(table, side);
    const hasSide = together && table.entries.some(({ at }) => together.series[series][at] !== undefined);
    if (hasSide && (!own || rankOf(together) > rankOf(own))) return { side, column: together, series };
    return own ? { side, column: own, series: 0 } : [];
  });
}

export const columnsOfSizes = (sizes: SideSource[]): Column[] => [...new Set(sizes.map(({ column }) => column))];

/** Of one piece. It is empty unless all three sides are there. */
export function boxVolume(sizes: SideSource[], row: Row): Value {
  let volume = 1;
  for (const { column, series } of sizes) {
    const side = valueAt(column, row, series);
    if (typeof side !== 'number') return side;
    volume *= side;
  }
  return sizes.length === SIDES.length ? tidy(volume) : undefined;
}
