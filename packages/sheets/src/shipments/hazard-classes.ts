import { Fault } from '../cells/fault.ts';
import { withPlainDigits } from '../cells/read-number.ts';
import { Phrase } from '../headings/phrase.ts';
import { isPlainSheet } from '../headings/plain-heading.ts';
import { says } from '../languages/lexicon.ts';
import type { Draft } from '../table/read-entries.ts';
import { type Column, cellOf, columnsFor, type SortedTable } from '../table/table.ts';
import { takeColumn } from '../table/take-column.ts';
import { quoted } from '../wording.ts';

/** Explosives may have the letter of their compatibility group, and a division may have a decimal comma. */
const CLASS = /(?<![\d.])(?:(1[.,][1-6])(?: ?[a-hj-lns]\b)?|([24][.,][1-3]|[56][.,][12]|[3789](?:\.0)?))(?!\.?\d)/gi;
const NONE = /^(0|(non|not|no|kein)[ -]?(dg|haz\w*|dangerous|restricted|regulated|gefahrgut)|非危\S*|普货|普貨)$/i;

/** As categories, named as the platform's starting table names them. `3 (8)` has a subsidiary hazard, and is both. */
export function readHazardClasses(cell: string): string[] | Fault {
  if (!cell || says('no', cell) || says('nothing', cell) || NONE.test(cell)) return [];
  const text = withPlainDigits(cell.slice(0, 80));
  const numbers = [...text.matchAll(CLASS)].map(([, explosive, other]) =>
    (explosive ?? other).replace(',', '.').replace('.0', ''),
  );
  const words = text
    .replace(CLASS, ' ')
    .replace(/\b(?:cl|kl)\b|[第类類项項]|[^\p{L}\d]/giu, ' ')
    .trim();
  if (numbers.length > 0 && cell.length <= 80 && (!words || new Phrase(words).saysOnly(['hazard', 'class'])))
    return numbers.map((number) => `IMDG ${number}`);
  return new Fault(
    `${quoted(cell)} is not a dangerous-goods class. Write it with any division, such as 3, 2.1 or 6.1 (8).`,
  );
}

/** All that name classes. "Hazmat" over yes and no only says that there is one. */
export function takeHazardColumns(table: SortedTable): Column[] {
  return columnsFor(table, 'hazardClass').filter((column) => {
    const cells = [...new Set(table.entries.map((row) => cellOf(row, column)))];
    const isFlag = cells.every((cell) => says('yes', cell) || !(readHazardClasses(cell) instanceof Fault));
    const hasClass = cells.map(readHazardClasses).some((classes) => Array.isArray(classes) && classes.length > 0);
    if (hasClass || column.correction.field || column.phrase.has('class', 'categories')) {
      takeColumn(table, column, 'hazardClass');
      return true;
    }
    column.shown.note = 'It names no dangerous-goods class.';
    if (!isFlag || cells.some((cell) => says('yes', cell)))
      table.report.warnOfColumn(
        column,
        `${column.name} names no dangerous-goods class, so it was not read, and keeps nothing apart. Add a column "IMDG class".`,
      );
    return false;
  });
}

/** A plain CSV file is not held up by its other columns, and leaving this one out would lose the classes that are sound. */
export function hazardClassAdder(
  { grid, columns: all, report, updates }: SortedTable,
  columns: Column[],
): (draft: Draft) => void {
  const isLenient = !updates && grid.delimiter !== undefined && isPlainSheet(all);
  return (draft) => {
    for (const column of columns) {
      const classes = readHazardClasses(cellOf(draft.row, column));
      if (classes instanceof Fault) {
        if (!isLenient || column.correction.field) draft.fail(column, classes.message);
        else
          report.warnOfRow(
            'have a class that was not read',
            `${classes.message} It was left out, and keeps nothing apart.`,
            draft.row.row,
            column,
          );
      } else if (classes.length > 0)
        draft.values.categories = [...new Set([...((draft.values.categories ?? []) as unknown[]), ...classes])];
    }
  };
}
