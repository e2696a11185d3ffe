import { CsvError, type Options, parse } from 'csv-parse/sync';
import { decodeText } from './decode-text.ts';
import { findHeader, HEADER_WITHIN_ROWS } from './find-columns.ts';
import { type Findings, type Grid, quoted, Unreadable } from './reading.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way of naming the delimiter. It does not show the line as a row. */
const DELIMITER_LINE = /^"?sep=(.)"?(?:\r\n|\r|\n)/i;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // An inch mark, as in 12" pipe, is not the start of a quotation.
  relax_quotes: true,
};

export function readCsv(bytes: Uint8Array, fileLabel: string, findings: Findings): Grid {
  const { text, guessed } = decodeText(bytes, fileLabel);
  const declared = DELIMITER_LINE.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? likeliestDelimiter(body);
  const rows = splitRows(body, delimiter);
  if (guessed) warnOfCodePage(rows, findings);
  return { rows, commaSeparated: delimiter === ',' };
}

/** The one that yields the most known headings and, among equals, the most columns. */
function likeliestDelimiter(text: string): string {
  const lines = text.split(/\r\n|\r|\n/, HEADER_WITHIN_ROWS);
  const trials = DELIMITERS.map((delimiter) => {
    const rows = lines.map((line) => line.split(delimiter));
    const header = findHeader(rows);
    return { delimiter, known: header?.known ?? 0, columns: header ? rows[header.index].length : 0 };
  });
  return trials.sort((a, b) => b.known - a.known || b.columns - a.columns)[0].delimiter;
}

function splitRows(text: string, delimiter: string): string[][] {
  try {
    // Trimming would swallow a tab that parts two cells.
    const records = parse(text, { ...LENIENT, delimiter, trim: delimiter !== '\t' });
    return records.map((cells) => cells.map((cell) => cell.replace(INVISIBLE, '').normalize().trim()));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quotation mark opens in this row and never closes.'
        : `This row is not valid CSV (${error.message}).`;
    throw new Unreadable(message, Number(error.records) + 1);
  }
}

function warnOfCodePage(rows: string[][], { warnings }: Findings): void {
  const isAffected = (cell: string): boolean => /[^\p{ASCII}]/u.test(cell);
  const index = rows.findIndex((cells) => cells.some(isAffected));
  const example = rows[index]?.find(isAffected);
  if (example === undefined) return;
  warnings.push({
    row: index + 1,
    column: null,
    message: `The file is not UTF-8, so it was read as Western European (Windows-1252), which gives ${quoted(example)}. If that looks wrong, save it as "CSV UTF-8".`,
  });
}
