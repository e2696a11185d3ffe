import { type Command, Option } from 'commander';

/** How to read a sheet. Each answers a question that reading can raise. */
export interface SheetFlags {
  sheet?: string;
  headerRow?: string;
  encoding?: string;
  perPiece?: boolean;
  perLine?: boolean;
  weightUnit?: string;
  volumeUnit?: string;
  lengthUnit?: string;
  ton?: string;
  decimalMark?: string;
  dateOrder?: string;
  column?: string[];
  cell?: string[];
  skipRows?: string[];
  keepRows?: string[];
  hiddenRows?: string;
  orderLines?: boolean;
  groupedOrderLines?: boolean;
  without?: string[];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addSheetFlags(command: Command): void {
  command
    .optionsGroup('Reading a sheet:')
    .option('--sheet <name>', 'which sheet of a workbook (default: the one that looks most like a list)')
    .option('--header-row <row>', 'the first row of the headings; 0 if there are none')
    .option('--encoding <name>', 'of a text file, such as gbk or windows-1252')
    .option('--per-piece', 'weights and volumes that do not say are for one piece')
    .addOption(new Option('--per-line', 'they are for the whole line').conflicts('perPiece'))
    .option('--weight-unit <unit>', 'for weights that name none: kg, g, t, lb or oz')
    .option('--volume-unit <unit>', 'for volumes that name none: m3, l, cm3, ft3 or in3')
    .option('--length-unit <unit>', 'for sizes that name none: m, cm, mm, in or ft')
    .option('--ton <unit>', 'what "tons" are: t, short-ton or long-ton')
    .option('--decimal-mark <mark>', 'for numbers such as 1.234: point or comma')
    .option('--date-order <order>', 'for dates such as 01/02/2030: day-first or month-first')
    .option(
      '--column <column=what>',
      'a letter or heading, then any of: a field or ignore, a unit, per-piece, per-line, times-LETTER, point, comma, day-first, month-first, as in D=weight,lb,per-piece; repeatable',
      collect,
    )
    .option('--cell <address=text>', 'read this in place of a cell, as in C7=12.5; repeatable', collect)
    .option('--skip-rows <rows>', 'leave out rows, as in 4,7-9', collect)
    .option('--keep-rows <rows>', 'read rows that were taken for totals or notes', collect)
    .option('--hidden-rows <what>', 'read or skip')
    .option('--order-lines', 'rows that share the reference A are the lines A/1, A/2 of one order')
    .option('--grouped-order-lines', 'the same, and each order travels on one vehicle')
    .option('--without <quantity>', 'count a weight or volume that has no column as 0', collect);
}
