import { SHEET_LIMITS } from '../limits.ts';
import { damaged, tooMany } from '../unreadable.ts';
import { Budget, type Cell, GridBuilder, type Sheet } from './grid.ts';
import { type NumberFormat, numberFormat, plainNumber } from './number-format.ts';
import { attribute, isSet, scanMarkup } from './scan-markup.ts';

/** "XML Spreadsheet 2003", which many systems export under the name .xls. */
export function xmlSheets(markup: string): Sheet[] {
  if (!/Workbook>\s*$/.test(markup.slice(-2000))) throw damaged();
  const sheets: Sheet[] = [];
  const budget = new Budget();
  const formats = new Map<string | undefined, NumberFormat>();
  let grid = new GridBuilder(budget);
  let [style, title, cell, type, text] = ['', '', '', '', ''];
  let [row, column, hiddenRow, hiddenSheet, inData, inComment] = [0, 0, false, false, false, false];
  const numberOf = (attributes: string, name: string): number => Number(attribute(attributes, name)) || 0;

  function content(): Cell {
    if (type === 'DateTime') return [text.slice(0, 10)];
    if (type === 'Boolean') return [text === '0' ? 'FALSE' : 'TRUE'];
    if (type !== 'Number' || !text.trim() || !Number.isFinite(Number(text))) return [text];
    return (formats.get(attribute(cell, 'StyleID')) ?? plainNumber)(Number(text));
  }

  scanMarkup(markup, {
    open(name, attributes) {
      if (name === 'Cell') [cell, text, column] = [attributes, '', (numberOf(attributes, 'Index') || column + 1) - 1];
      else if (name === 'Data' && !inComment) [inData, type] = [true, attribute(attributes, 'Type') ?? ''];
      else if (name === 'Row') {
        row = numberOf(attributes, 'Index') || row + 1;
        [column, hiddenRow] = [0, isSet(attributes, 'Hidden')];
        row += numberOf(attributes, 'Span');
      } else if (name === 'Worksheet') {
        [title, grid, row, hiddenSheet] = [attribute(attributes, 'Name') ?? '', new GridBuilder(budget), 0, false];
      } else if (name === 'Comment') inComment = true;
      else if (name === 'Style') style = attribute(attributes, 'ID') ?? '';
      else if (name === 'NumberFormat') {
        const code = attribute(attributes, 'Format') ?? '';
        // Named formats, such as "Fixed" and "Standard", only round.
        formats.set(style, code.includes('0') ? numberFormat(code, false) : plainNumber);
      }
    },
    text(part) {
      if (inData) text += part;
      else hiddenSheet ||= part === 'SheetHidden' || part === 'SheetVeryHidden';
    },
    close(name) {
      if (name === 'Data') inData = false;
      else if (name === 'Comment') inComment = false;
      else if (name === 'Cell') {
        grid.set(row, column, content(), hiddenRow);
        const right = column + numberOf(cell, 'MergeAcross');
        grid.merge({ top: row, left: column, bottom: row + numberOf(cell, 'MergeDown'), right });
        column = right + 1;
      } else if (name === 'Worksheet') {
        const finished = grid.finish();
        sheets.push({ name: title, hidden: hiddenSheet, read: () => finished });
        if (sheets.length > SHEET_LIMITS.sheets) throw tooMany('sheets', SHEET_LIMITS.sheets);
      }
    },
  });
  return sheets;
}
