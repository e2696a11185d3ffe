import { SHEET_LIMITS } from '../limits.ts';
import { damaged, tooMany } from '../unreadable.ts';
import { Budget, type Cell, GridBuilder, type Sheet } from './grid.ts';
import { plainNumber } from './number-format.ts';
import { attribute, countAttribute, scanMarkup } from './scan-markup.ts';

const LONGEST_RUN_OF_SPACES = 100;
const BREAKS = new Map([
  ['tab', '\t'],
  ['line-break', '\n'],
]);

/** From the content of an OpenDocument spreadsheet, packed or flat. */
export function odsSheets(markup: string): Sheet[] {
  if (!/document(-content)?>\s*$/.test(markup.slice(-200))) throw damaged();
  const sheets: Sheet[] = [];
  const budget = new Budget();
  const hiddenStyles = new Set<string | undefined>();
  let grid = new GridBuilder(budget);
  let [style, table, cell, text] = ['', '', '', ''];
  let [row, rows, column, paragraphs, hidden, inParagraph, inAside] = [1, 1, 0, 0, false, false, 0];
  const isAside = (name: string): boolean => name === 'annotation' || name === 'frame' || name === 'shapes';

  function closeCell(): void {
    const columns = countAttribute(cell, 'number-columns-repeated');
    const content = cellOf(cell, text);
    // Empty cells are repeated to the end of the sheet. Repeating any other ends at a limit.
    if (content[0].trim())
      for (let down = 0; down < rows; down++)
        for (let across = 0; across < columns; across++) grid.set(row + down, column + across, content, hidden);
    const [down, across] = ['rows', 'columns'].map((way) => countAttribute(cell, `number-${way}-spanned`) - 1);
    grid.merge({ top: row, left: column, bottom: row + down, right: column + across });
    column += columns;
  }

  scanMarkup(markup, {
    open(name, attributes) {
      if (text.length > SHEET_LIMITS.unpackedBytes) throw tooMany('characters', SHEET_LIMITS.unpackedBytes);
      if (isAside(name)) inAside++;
      if (inAside > 0) return;
      if (name === 'table-cell' || name === 'covered-table-cell') [cell, text, paragraphs] = [attributes, '', 0];
      else if (name === 'p') [inParagraph, text] = [true, paragraphs++ > 0 ? `${text}\n` : text];
      else if (name === 's') text += ' '.repeat(Math.min(LONGEST_RUN_OF_SPACES, countAttribute(attributes, 'c')));
      else if (name === 'table-row') {
        [rows, column] = [countAttribute(attributes, 'number-rows-repeated'), 0];
        hidden = /collapse|filter/.test(attribute(attributes, 'visibility') ?? '');
      } else if (name === 'table') [table, grid, row] = [attributes, new GridBuilder(budget), 1];
      else if (name === 'style') style = attribute(attributes, 'name') ?? '';
      else if (name === 'table-properties' && attribute(attributes, 'display') === 'false') hiddenStyles.add(style);
      else text += BREAKS.get(name) ?? '';
    },
    text(part) {
      if (inParagraph && inAside === 0) text += part;
    },
    close(name) {
      if (isAside(name)) inAside--;
      if (inAside > 0) return;
      if (name === 'p') inParagraph = false;
      else if (name === 'table-cell' || name === 'covered-table-cell') closeCell();
      else if (name === 'table-row') row += rows;
      else if (name === 'table') {
        const finished = grid.finish();
        const isHidden = hiddenStyles.has(attribute(table, 'style-name'));
        sheets.push({ name: attribute(table, 'name') ?? '', hidden: isHidden, read: () => finished });
        if (sheets.length > SHEET_LIMITS.sheets) throw tooMany('sheets', SHEET_LIMITS.sheets);
      }
    },
  });
  return sheets;
}

function cellOf(attributes: string, shown: string): Cell {
  if (shown.startsWith('#')) return [shown];
  const type = attribute(attributes, 'value-type');
  if (type === 'date') return [attribute(attributes, 'date-value')?.slice(0, 10) ?? shown];
  if (type === 'boolean') return [attribute(attributes, 'boolean-value')?.toUpperCase() ?? shown];
  const value = Number(attribute(attributes, 'value'));
  if (type === 'string' || !Number.isFinite(value)) return [shown || (attribute(attributes, 'string-value') ?? '')];
  // The shown text may be rounded, so only its leading zeros or its unit are taken from it.
  if (/^0\d+$/.test(shown)) return [shown, value];
  const unit = /\d\s*(\p{L}[\p{L}³3. ]{0,12})$/u.exec(shown.slice(-40))?.[1];
  return unit ? [`${plainNumber(value)[0]} ${unit}`, value] : plainNumber(value);
}
