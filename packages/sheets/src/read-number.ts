import { quoted, Unreadable } from './reading.ts';

export type DecimalMark = '.' | ',';

const MARKS: DecimalMark[] = ['.', ','];
/** Digits and marks as East Asian keyboards type them. Normalising the whole cell would read 2² as 22. */
const FULL_WIDTH = /[\uff0b-\uff19]/g;

const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+)(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`,
    'i',
  );

const PATTERNS: Record<DecimalMark, RegExp> = { '.': pattern('.', ','), ',': pattern(',', '.') };

/** The number under each decimal mark that can be read into the text. */
function readings(cell: string): [DecimalMark, number][] {
  const text = cell
    .replace(/\s/g, ' ')
    .replace('−', '-')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'));
  return MARKS.filter((mark) => PATTERNS[mark].test(text)).map((mark) => {
    const digits = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '');
    return [mark, Number(digits.replace(',', '.'))];
  });
}

/** The decimal mark that a sheet's numbers agree on, which settles what 1.234 and 1,234 mean. */
export function decimalMarkOf(cells: string[], commaSeparated: boolean): DecimalMark | undefined {
  const shown = new Set<DecimalMark>();
  for (const cell of cells) {
    const possible = readings(cell);
    if (possible.length === 1) shown.add(possible[0][0]);
  }
  if (shown.size > 0) return shown.size === 1 ? [...shown][0] : undefined;
  // A comma inside a number is no more likely to mark thousands than decimals.
  return commaSeparated && !cells.some((cell) => cell.includes(',')) ? '.' : undefined;
}

export function readNumber(cell: string, mark: DecimalMark | undefined): number {
  const possible = readings(cell);
  if (possible.length === 0) throw new Unreadable(`${quoted(cell)} is not a number.`);
  const values = possible.map(([, value]) => value).sort((a, b) => a - b);
  if (values[0] === values.at(-1)) return values[0];
  const settled = possible.find(([candidate]) => candidate === mark);
  if (settled) return settled[1];
  throw new Unreadable(
    `${quoted(cell)} could be ${values[0]} or ${values[1]}: the sheet does not show which mark is its decimal one. Write ${values[0].toFixed(4)} or ${values[1]}.`,
  );
}
