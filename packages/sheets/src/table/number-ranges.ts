import { type Column, cellOf, type Table } from './table.ts';

const ROWS_JUDGED = 50;

/** Finds carton numbers that are split into "from" and "to", perhaps with a column of dashes between them. */
export function findNumberRanges({ columns, body }: Table): void {
  const rows = body.slice(0, ROWS_JUDGED);
  const isDashes = (column?: Column): boolean =>
    column?.shown.samples.every((cell) => /^([-~～–—至]+|to|bis)$/i.test(cell)) ?? false;
  for (const [place, from] of columns.entries()) {
    const of = (['carton', 'pallet', 'package'] as const).find((kind) => from.phrase.has(kind));
    const between = isDashes(columns[place + 1]) ? [columns[place + 1]] : [];
    const to = columns[place + 1 + between.length];
    if (!of || !to || from.correction.field || to.correction.field) continue;
    if (from.meaning && from.meaning.variant !== 'packageNumber' && from.meaning.field !== 'pieces') continue;
    if (to.meaning && to.heading !== from.heading && !(to.meaning.variant === 'packageNumber' && to.meaning.of === of))
      continue;
    const ranges = rows
      .map((row) => [cellOf(row, from), cellOf(row, to) || cellOf(row, from)])
      .filter((ends) => ends.every((end) => /^\d+$/.test(end)))
      .map((ends) => ends.map(Number));
    const follows = ([first, last]: number[], index: number): boolean =>
      last >= first && (index === 0 || first === ranges[index - 1][1] + 1);
    if (ranges.length < 2 || !ranges.every(follows) || ranges.every(([first, last]) => first === last)) continue;
    Object.assign(from, { meaning: { field: 'id', rank: 4, variant: 'packageNumber', of }, lastNumbers: to });
    for (const column of [...between, to])
      [column.meaning, column.shown.note] = [undefined, `Ends the ranges that ${from.name} starts.`];
  }
}
