import { ENCODINGS, type Encoding } from '../corrections.ts';
import type { Interpreter } from '../headings/meaning.ts';
import { SHEET_LIMITS } from '../limits.ts';
import type { SheetIssue, TableReading } from '../reading.ts';
import { Unreadable } from '../unreadable.ts';
import { quoted } from '../wording.ts';
import { ADVICE, decodeText } from './decode-text.ts';
import type { Grid, Sheet } from './grid.ts';
import { csvGrid } from './read-csv.ts';
import { htmlGrid } from './read-html.ts';
import { jsonGrid } from './read-json.ts';
import { odsSheets } from './read-ods.ts';
import { xlsSheets } from './read-xls.ts';
import { linksOf, xlsxSheets } from './read-xlsx.ts';
import { xmlSheets } from './read-xml-spreadsheet.ts';
import { Archive, encrypted } from './unzip.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const XLS = [0xd0, 0xcf, 0x11, 0xe0];
const NOT_READ: [start: number[], kind: string][] = [
  [[0x25, 0x50, 0x44, 0x46], 'a PDF document'],
  [[0x1f, 0x8b], 'a gzip archive'],
  [[0x89, 0x50, 0x4e, 0x47], 'a picture'],
  [[0xff, 0xd8, 0xff], 'a picture'],
  [[0xff, 0xfe, 0x00, 0x00], 'UTF-32 text'],
];

/** Also as people mistype it. A heading in brackets, such as "[Ref]", is none of these. */
const JSON_START = /^(\{\s*(["'“}{[,]|\/[/*]|[\w$]+"?\s*:|$)|\[\s*([[{\]"',]|\/[/*]|\d+\s*,|$))/;

const OPENING_FENCE = /^(`{3,}|~{3,})\w*\s*/;
const OPENING_COMMENT = /^((\/\/|#).*|\/\*[\s\S]*?\*\/)\s*/;

export interface Wanted {
  fileLabel: string;
  /** Where a JSON file keeps such a list. */
  listKey: string;
  interpret: Interpreter;
  encoding?: Encoding;
}

export interface OpenFile {
  format: NonNullable<TableReading['format']>;
  encoding?: Encoding;
  /** The sheets of a workbook, or the one grid of any other file. */
  content: Sheet[] | Grid;
  warning?: SheetIssue;
}

/** The kind of file is told from its bytes, as names often lie. */
export function openFile(bytes: Uint8Array, wanted: Wanted): OpenFile {
  const { fileLabel } = wanted;
  if (bytes.length > SHEET_LIMITS.fileBytes)
    throw new Unreadable(`${fileLabel} is too large; the limit is ${SHEET_LIMITS.fileBytes / 1e6} MB. Split it.`);
  const startsWith = (start: number[]): boolean => start.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) return openArchive(new Archive(bytes), fileLabel);
  if (startsWith(XLS)) return { format: 'xls', content: xlsSheets(bytes) };
  const kind = NOT_READ.find(([start]) => startsWith(start))?.[1];
  if (kind) throw new Unreadable(`${fileLabel} is ${kind}, which is not read. ${ADVICE}`);

  const { text, encoding, guessed } = decodeText(bytes, fileLabel, wanted.encoding);
  const file = openText(text, wanted);
  return { ...file, encoding, warning: guessed ? codePageWarning(file.content, encoding) : undefined };
}

function openArchive(archive: Archive, fileLabel: string): OpenFile {
  if (archive.text('mimetype').includes('spreadsheet')) {
    if (archive.text('META-INF/manifest.xml').includes('encryption-data')) throw encrypted();
    return { format: 'ods', content: odsSheets(archive.text('content.xml')) };
  }
  const path = linksOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const sheets = path.endsWith('.xml') && archive.has(path) ? xlsxSheets(archive, path) : [];
  if (sheets.length > 0) return { format: 'xlsx', content: sheets };
  const kind = path.endsWith('.bin')
    ? 'a binary workbook (.xlsb), which is not read'
    : 'a zip archive, but no .xlsx or .ods workbook';
  throw new Unreadable(`${fileLabel} is ${kind}. ${ADVICE}`);
}

function openText(text: string, { fileLabel, listKey, interpret }: Wanted): OpenFile {
  const start = text.slice(0, 4000).trimStart();
  const code = unfenced(text);
  if (startsAsJson(code)) return { format: 'json', content: jsonGrid(code, listKey, fileLabel) };
  if (start.startsWith('<')) {
    if (/<(\w+:)?Workbook\s[^<>]*office:spreadsheet/.test(start)) return { format: 'xml', content: xmlSheets(text) };
    if (start.includes('<office:document')) return { format: 'ods', content: odsSheets(text) };
    if (/<table[\s>]/i.test(text)) return { format: 'html', content: htmlGrid(text) };
    if (/^<(\?xml|!doctype|html)/i.test(start))
      throw new Unreadable(`${fileLabel} is a web page or XML with no table in it. ${ADVICE}`);
  }
  return { format: 'csv', content: csvGrid(text, interpret) };
}

/** What is inside a Markdown code fence. Anything behind the fence stays, so that it is refused rather than lost. */
function unfenced(text: string): string {
  const trimmed = text.trim();
  const [opening, fence] = OPENING_FENCE.exec(trimmed) ?? [];
  if (!opening) return text;
  return trimmed.slice(opening.length, trimmed.endsWith(fence) ? -fence.length : undefined);
}

/** Also behind comments, which JSON does not allow, so that the error is about JSON. */
function startsAsJson(text: string): boolean {
  let start = text.slice(0, 4000).trimStart();
  while (OPENING_COMMENT.test(start)) start = start.replace(OPENING_COMMENT, '');
  return JSON_START.test(start);
}

function codePageWarning(content: Sheet[] | Grid, encoding: Encoding): SheetIssue | undefined {
  const isAffected = (cell: string): boolean => /[^\p{ASCII}]/u.test(cell);
  const lines = Array.isArray(content) ? content.flatMap((sheet) => sheet.read().lines) : content.lines;
  const line = lines.find(({ cells }) => cells.some(isAffected));
  const example = line?.cells.find(isAffected);
  if (!line || !example) return undefined;
  const message = `The file is not UTF-8, so it was read as ${ENCODINGS[encoding]}, which gives ${quoted(example)}. If that looks wrong, choose another encoding or save it as "CSV UTF-8".`;
  return { row: line.row || null, column: null, message };
}
