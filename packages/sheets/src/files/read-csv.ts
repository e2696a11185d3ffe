import { CsvError, type Options, parse } from 'csv-parse/sync';
import { unguardText } from '../fields/canonical-cells.ts';
import { HEADER_WITHIN_ROWS, headerScore } from '../headings/find-header.ts';
import type { Interpreter } from '../headings/meaning.ts';
import { SHEET_LIMITS } from '../limits.ts';
import { tooMany, Unreadable } from '../unreadable.ts';
import { type Grid, GridBuilder } from './grid.ts';

const DELIMITERS = [',', ';', '\t', '|', '，'];
/** Excel's way of naming the delimiter. It does not show the line as a row. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)/i;
/** How exports keep Excel from dropping leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;
const QUOTATION_MARK = 34;
const SNIFFED_CHARACTERS = 100_000;
/** Excel's own limit, up to which it may pad a row with empty cells. */
const MOST_CELLS_IN_ROW = 16_384;
/** With the empty ones between them. */
const MOST_RECORDS = 3 * SHEET_LIMITS.rows;

/** With those inside cells. */
const MOST_LINES = 10 * SHEET_LIMITS.rows;
const MOST_DELIMITERS = 1.5 * SHEET_LIMITS.cells;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // An inch mark, as in 12" pipe, is not the start of a quotation.
  relax_quotes: true,
};

export function csvGrid(text: string, interpret: Interpreter): Grid {
  const declared = DELIMITER_LINE.exec(text);
  const whole = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? likeliestDelimiter(whole, interpret);
  const grid = new GridBuilder();
  for (const [index, cells] of records(withoutEmptyEnd(whole, delimiter), delimiter).entries()) {
    for (let column = 0; column < cells.length; column++)
      if (cells[column]) grid.set(index + 1, column, [textOf(cells[column])]);
    const line = grid.lineAt(index + 1);
    if (line) line.width = cells.length;
  }
  return grid.finish({ delimiter });
}

const textOf = (cell: string): string => (cell[0] === '=' ? (TEXT_FORMULA.exec(cell)?.[1] ?? cell) : unguardText(cell));

function records(text: string, delimiter: string): string[][] {
  // The parser is slow on every row that differs in width from the first, so the first is one of the usual width.
  const ruler = `${delimiter.repeat(usualDelimiters(text, delimiter))}\n`;
  try {
    // Trimming would swallow a tab that parts two cells.
    const [, ...rows] = parse(ruler + text, { ...LENIENT, delimiter, trim: delimiter !== '\t', to: MOST_RECORDS + 2 });
    if (rows.length > MOST_RECORDS) throw tooMany('rows', SHEET_LIMITS.rows);
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quotation mark opens in this row and never closes.'
        : 'This row is not valid CSV: there is text after a closing quotation mark.';
    throw new Unreadable(message, Number(error.records));
  }
}

/** The commonest number of them in a line. A text with far too many lines or cells is refused before it is parsed. */
function usualDelimiters(text: string, delimiter: string): number {
  const parts = delimiter.charCodeAt(0);
  const linesWith = new Uint32Array(MOST_CELLS_IN_ROW + 1);
  let [inLine, cells, lines] = [0, 0, 0];
  // Those within quotation marks count towards the limits, but not towards a row's width.
  let [inRecord, isQuoted, closedAt] = [0, false, -2];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTATION_MARK) {
      const opens: boolean =
        !isQuoted && (at === 0 || closedAt === at - 1 || `${delimiter} \r\n`.includes(text[at - 1]));
      if (isQuoted) closedAt = at;
      isQuoted = opens;
    } else if (code === parts) {
      if (!isQuoted && inRecord < MOST_CELLS_IN_ROW) inRecord++;
      if (++inLine > MOST_CELLS_IN_ROW) throw tooMany('columns', SHEET_LIMITS.columns);
      if (++cells > MOST_DELIMITERS) throw tooMany('cells', SHEET_LIMITS.cells);
    } else if (code === 10 || (code === 13 && text[at + 1] !== '\n')) {
      if (++lines > MOST_LINES) throw tooMany('rows', SHEET_LIMITS.rows);
      inLine = 0;
      if (isQuoted) continue;
      linesWith[inRecord]++;
      inRecord = 0;
    }
  }
  return linesWith.indexOf(linesWith.reduce((most, count) => Math.max(most, count)));
}

/** The one that yields the best headings and, among equals, the most cells. */
function likeliestDelimiter(text: string, interpret: Interpreter): string {
  // Within quotation marks, neither a line break nor a delimiter parts anything.
  const sample = text
    .slice(0, SNIFFED_CHARACTERS)
    .replace(/(?<=^|[,;\t|\r\n])"[^"]*"/g, (cell) => cell.replace(/[",;\t|，\r\n]/g, ' '));
  const lines = sample.split(/[\r\n]+/, HEADER_WITHIN_ROWS);
  const trials = DELIMITERS.filter((delimiter) => sample.includes(delimiter)).map((delimiter) => {
    const rows = lines.map((line) => line.split(delimiter, SHEET_LIMITS.columns).map((cell) => cell.trim()));
    const score = Math.max(...rows.map((cells) => (cells.length > 1 ? headerScore(cells, interpret) : 0)));
    return {
      delimiter,
      score: score > 2 ? score : 0,
      parted: rows.filter(({ length }) => length > 1).length,
      cells: rows.flat().length,
    };
  });
  return trials.sort((a, b) => b.score - a.score || b.parted - a.parted || b.cells - a.cells)[0]?.delimiter ?? ',';
}

/** Excel writes a row of delimiters for every row that was ever formatted. */
function withoutEmptyEnd(text: string, delimiter: string): string {
  let [at, end] = [text.length - 1, text.length];
  for (; at >= 0 && (text[at] === delimiter || ' \r\n'.includes(text[at])); at--)
    if ('\r\n'.includes(text[at])) end = at;
  return text.slice(0, end);
}
