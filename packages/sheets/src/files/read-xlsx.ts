import { posix } from 'node:path';
import { SHEET_LIMITS } from '../limits.ts';
import { damaged, tooMany } from '../unreadable.ts';
import { type Cell, type Grid, GridBuilder, indexOfLetter, type Sheet } from './grid.ts';
import { type NumberFormat, numberFormat, plainNumber } from './number-format.ts';
import { attribute, isSet, scanMarkup } from './scan-markup.ts';
import type { Archive } from './unzip.ts';

/** Stands for a formula whose result the file does not hold. */
export const UNCALCULATED = '#UNCALCULATED!';

interface Workbook {
  strings: string[];
  /** By the index of a cell's style. */
  formats: NumberFormat[];
  date1904: boolean;
}

export function xlsxSheets(archive: Archive, path: string): Sheet[] {
  const links = linksOf(archive, path);
  const partOf = (type: string): string => archive.text(links.find((link) => link.type === type)?.path ?? '');
  const byId = new Map(links.map((link) => [link.id, link]));
  const listed: string[] = [];
  let date1904 = false;
  scanMarkup(archive.text(path), {
    open(name, attributes) {
      if (name === 'workbookPr') date1904 ||= isSet(attributes, 'date1904');
      if (name === 'sheet' && listed.push(attributes) > SHEET_LIMITS.sheets)
        throw tooMany('sheets', SHEET_LIMITS.sheets);
    },
  });
  const workbook = {
    strings: stringsOf(partOf('sharedStrings')),
    formats: formatsOf(partOf('styles'), date1904),
    date1904,
  };
  return listed.flatMap((attributes) => {
    const link = byId.get(attribute(attributes, 'id'));
    if (link?.type !== 'worksheet') return [];
    const hidden = /hidden/i.test(attribute(attributes, 'state') ?? '');
    const read = (rows?: number): Grid => gridOf(archive.text(link.path), workbook, rows);
    return { name: decoded(attribute(attributes, 'name') ?? ''), hidden, read };
  });
}

/** The parts that one part refers to. The empty path is the archive itself. */
export function linksOf(archive: Archive, path: string): { id?: string; type: string; path: string }[] {
  const folder = posix.dirname(path);
  const links: ReturnType<typeof linksOf> = [];
  scanMarkup(archive.text(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const [id, type = '', target = ''] = ['Id', 'Type', 'Target'].map((key) => attribute(attributes, key));
      links.push({ id, type: posix.basename(type), path: posix.resolve('/', folder, target).slice(1) });
    },
  });
  return links;
}

/** The format writes characters that XML cannot hold as `_x000D_`. */
function decoded(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function stringsOf(markup: string): string[] {
  const strings: string[] = [];
  let [text, inText, phonetic] = ['', false, false];
  scanMarkup(markup, {
    open(name) {
      if (name === 'si') text = '';
      phonetic ||= name === 'rPh';
      inText = name === 't' && !phonetic;
    },
    text(part) {
      if (inText) text += part;
    },
    close(name) {
      inText = false;
      if (name === 'rPh') phonetic = false;
      if (name === 'si' && strings.push(decoded(text)) > SHEET_LIMITS.cells) throw tooMany('cells', SHEET_LIMITS.cells);
    },
  });
  return strings;
}

function builtInFormat(id: number): string {
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : id === 9 || id === 10 ? '0%' : 'General';
}

function formatsOf(markup: string, date1904: boolean): NumberFormat[] {
  const byId = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  let done = false;
  scanMarkup(markup, {
    open(name, attributes) {
      inCellStyles ||= name === 'cellXfs';
      if (name !== 'numFmt' && !(name === 'xf' && inCellStyles)) return;
      const id = Number(attribute(attributes, 'numFmtId') ?? 0);
      const format = byId.get(id) ?? numberFormat(attribute(attributes, 'formatCode') ?? builtInFormat(id), date1904);
      byId.set(id, format);
      if (name === 'xf') formats.push(format);
    },
    close(name) {
      done = name === 'cellXfs';
    },
    done: () => done,
  });
  return formats;
}

function gridOf(markup: string, workbook: Workbook, rows = Infinity): Grid {
  if (!/worksheet>|<[\w:]*worksheet[^<>]*\/>/.test(markup.slice(-2000))) throw damaged();
  const grid = new GridBuilder();
  let [row, column, hidden] = [0, -1, false];
  let [cell, value, inValue, phonetic, formula] = ['', '', false, false, false];
  scanMarkup(markup, {
    open(name, attributes) {
      if (name === 'c') {
        const address = attribute(attributes, 'r');
        column = address ? indexOfLetter(address) : column + 1;
        [cell, value, formula] = [attributes, '', false];
      } else if (name === 'row') {
        row = Number(attribute(attributes, 'r')) || row + 1;
        [column, hidden] = [-1, isSet(attributes, 'hidden')];
      } else if (name === 'mergeCell') {
        const [from, to = from] = (attribute(attributes, 'ref') ?? '').split(':');
        const [top, bottom] = [from, to].map((address) => Number(address.replace(/^\D+/, '')));
        grid.merge({ top, bottom, left: indexOfLetter(from), right: indexOfLetter(to) });
      }
      formula ||= name === 'f';
      phonetic ||= name === 'rPh';
      inValue = name === 'v' || (name === 't' && !phonetic);
    },
    text(part) {
      if (inValue) value += part;
    },
    close(name) {
      inValue = false;
      if (name === 'rPh') phonetic = false;
      if (name === 'c' && (value || formula)) grid.set(row, column, cellOf(value, cell, workbook), hidden);
    },
    done: () => grid.rows > rows,
  });
  return grid.finish({ date1904: workbook.date1904 });
}

function cellOf(value: string, attributes: string, { strings, formats }: Workbook): Cell {
  const type = attribute(attributes, 't') ?? 'n';
  if (!value) return [type === 'str' ? '' : UNCALCULATED];
  if (type === 'b') return [value === '0' || value === 'false' ? 'FALSE' : 'TRUE'];
  if (type === 's') {
    if (strings[Number(value)] === undefined) throw damaged();
    return [strings[Number(value)]];
  }
  if (type !== 'n' || !value.trim() || !Number.isFinite(Number(value))) return [decoded(value)];
  return (formats[Number(attribute(attributes, 's') ?? 0)] ?? plainNumber)(Number(value));
}
