import { createHash } from 'node:crypto';
import type { Corrections } from '../corrections.ts';
import { type Grid, letterOf, type Sheet } from '../files/grid.ts';
import { openFile } from '../files/open-file.ts';
import { checkLayout } from '../headings/check-layout.ts';
import { findHeader, HEADER_WITHIN_ROWS, type Header, headingsOf } from '../headings/find-header.ts';
import { wordsOf } from '../languages/lexicon.ts';
import { SHEET_LIMITS } from '../limits.ts';
import { tooMany, Unreadable } from '../unreadable.ts';
import { quoted } from '../wording.ts';
import { bodyOf } from './body.ts';
import { columnsOf } from './columns.ts';
import type { Report } from './report.ts';
import type { ListVocabulary, Table, TableOptions } from './table.ts';

/** The header score of a weight and a reference. */
const LOOKS_LIKE_LIST = 3;

/** Finds the sheet, its headings and the rows below them. */
export function openTable(
  bytes: Uint8Array,
  { fileName, corrections = {}, updates, usUnits, opened }: TableOptions,
  kind: ListVocabulary,
  report: Report,
): Table {
  const { reading } = report;
  const fileLabel = fileName ? quoted(fileName) : 'The file';
  const { interpret, plural } = kind;
  const wanted = { fileLabel, listKey: plural, interpret, encoding: corrections.encoding };
  const { format, encoding = null, content, warning } = opened?.open(bytes, wanted) ?? openFile(bytes, wanted);
  Object.assign(reading, { format, encoding });
  if (warning) reading.warnings.push(warning);
  const grid = Array.isArray(content) ? chooseSheet(content, kind, corrections, report).read() : content;
  if (!Array.isArray(content) && corrections.sheet !== undefined)
    report.warn(`The file is one sheet, so the choice of ${quoted(corrections.sheet)} has no effect.`);
  if (!grid.lines.some(({ cells }) => cells.length > 0))
    throw new Unreadable(`The ${reading.sheet === null ? 'file' : 'sheet'} is empty.`);

  const header = headerOf(grid, kind, corrections.headerRow);
  if (header && !grid.keyed && corrections.headerRow === undefined) checkLayout(grid, header, interpret);
  const headings = header?.lines ?? [];
  const [first, last] = [headings[0]?.row ?? 0, headings.at(-1)?.row ?? 0];
  const below = grid.lines.filter(({ row }) => row > last);
  if (below.length > SHEET_LIMITS.rows) throw tooMany('rows', SHEET_LIMITS.rows);
  const texts = header ? headingsOf(header, grid) : [];
  reading.headerRow = first || null;
  reading.signature = header ? signatureOf(kind, texts) : null;
  const body = bodyOf(below, grid.merges, corrections);
  const columns = columnsOf(texts, header ? headings.indexOf(header.main) : 0, body, kind, corrections, report);
  reading.columns = columns.map(({ shown }) => shown);
  if (!header && corrections.headerRow !== 0) {
    const needed = kind.required.map((field) => kind.fields[field]?.heading).join(', ');
    throw new Unreadable(`No row of headings was found. Start the table with the columns ${needed}.`);
  }
  return {
    kind,
    grid,
    corrections,
    updates,
    usUnits,
    report,
    columns,
    headings,
    body,
    above: grid.lines.filter(({ row }) => row < first),
  };
}

function headerOf(grid: Grid, { interpret }: ListVocabulary, row: number | undefined): Header | undefined {
  if (grid.keyed) return { lines: [grid.lines[0]], main: grid.lines[0], score: 0 };
  if (row === 0) return undefined;
  const header = findHeader(grid, interpret, row);
  if (!header && row !== undefined) throw new Unreadable('This row is empty, so it cannot be the headings.', row);
  return header;
}

function chooseSheet(sheets: Sheet[], kind: ListVocabulary, { sheet: wanted }: Corrections, report: Report): Sheet {
  if (sheets.length === 0) throw new Unreadable('The workbook has no sheet.');
  report.reading.sheets = sheets.map(({ name, hidden }) => ({ name, hidden }));
  const chosen = wanted === undefined ? likeliestSheet(sheets, kind, report) : namedSheet(sheets, wanted);
  report.reading.sheet = chosen.name;
  return chosen;
}

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const loosely = (name: string): string => name.trim().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => loosely(name) === loosely(wanted));
  if (sheet) return sheet;
  throw new Unreadable(
    `The workbook has no sheet ${quoted(wanted)}. It has ${sheets.map(({ name }) => quoted(name)).join(', ')}.`,
  );
}

/** The one with the best headings above at least one row. A hidden sheet comes last. */
function likeliestSheet(sheets: Sheet[], { interpret, plural }: ListVocabulary, report: Report): Sheet {
  if (sheets.length === 1) return sheets[0];
  const trials = sheets.map((sheet) => {
    const top = sheet.read(HEADER_WITHIN_ROWS);
    const header = findHeader(top, interpret);
    const hasRows = header !== undefined && header.lines.at(-1) !== top.lines.at(-1);
    const score = hasRows ? header.score : 0;
    return { sheet, score, listed: score >= LOOKS_LIKE_LIST, rows: top.lines.length };
  });
  const [best, ...others] = trials.toSorted(
    (a, b) =>
      Number(b.listed) - Number(a.listed) ||
      Number(a.sheet.hidden) - Number(b.sheet.hidden) ||
      b.score - a.score ||
      (a.listed ? 0 : b.rows - a.rows),
  );
  const rivals = others.filter(({ listed }) => listed).map(({ sheet }) => quoted(sheet.name));
  if (rivals.length > 0)
    report.warn(
      `Only the sheet ${quoted(best.sheet.name)} was read. There may be ${plural} on ${rivals.join(', ')} too.`,
    );
  if (best.sheet.hidden) report.warn(`The sheet ${quoted(best.sheet.name)} was read, although it is hidden.`);
  return best.sheet;
}

function signatureOf({ plural }: ListVocabulary, headings: string[][]): string {
  const columns = headings.map((texts, index) => [letterOf(index), wordsOf(texts.join(' ')).join('')]);
  const content = JSON.stringify([plural, columns.filter(([, words]) => words)]);
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}
