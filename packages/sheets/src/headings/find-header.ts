import { FIELDS } from '../fields/catalogue.ts';
import type { Grid, Line } from '../files/grid.ts';
import type { Concept } from '../languages/language.ts';
import { says } from '../languages/lexicon.ts';
import { type Interpreter, SIDE_CONCEPTS } from './meaning.ts';
import { Phrase } from './phrase.ts';

export const HEADER_WITHIN_ROWS = 60;
/** The header score of a weight and a volume. */
export const TWO_QUANTITIES = 4;
const MOST_ROWS = 3;

/** Words that need the heading above them to mean something. */
const QUALIFIERS: Concept[] = [...SIDE_CONCEPTS, 'gross', 'net', 'total', 'per', 'each', 'carton', 'piece', 'package'];

export interface Header {
  /** The rows of headings, top down. */
  lines: Line[];
  /** The one that says most. */
  main: Line;
  /** How much it looks like the headings of such a list. 0: none of them is known. */
  score: number;
}

const startsWithFigure = (cell: string): boolean => /^[-+]?[.,]?\d/.test(cell);

/** The different fields that a row names. Figures count against it: a letterhead has them beside its labels. */
export function headerScore(cells: string[], interpret: Interpreter): number {
  const scores = new Map<string, number>();
  for (const cell of cells) {
    const meaning = cell && !startsWithFigure(cell) ? interpret(new Phrase(cell)) : undefined;
    if (!meaning) continue;
    const score = (FIELDS[meaning.field].measure ? 2 : 1) / (meaning.unsure || /[:：]/.test(cell) ? 2 : 1);
    scores.set(meaning.field, Math.max(score, scores.get(meaning.field) ?? 0));
  }
  const total = [...scores.values()].reduce((sum, score) => sum + score, 0);
  return total / (1 + (2 * cells.filter(startsWithFigure).length) / Math.max(1, cells.filter(Boolean).length));
}

/** The row that looks most like headings, or the one at `row`, with those that continue it. */
export function findHeader({ lines }: Grid, interpret: Interpreter, row?: number): Header | undefined {
  const top = row === undefined ? lines.slice(0, HEADER_WITHIN_ROWS) : lines.filter((line) => line.row === row);
  const scores = top.map(({ cells }) => headerScore(cells, interpret));
  const score = Math.max(0, ...scores);
  const best = top[scores.indexOf(score)];
  // One known word among the data must not beat a full row of headings in a language that is not known.
  const main = row !== undefined || score > 2 ? best : (firstRowOfLabels(top) ?? (score > 0 ? best : undefined));
  if (!main) return undefined;

  let [first, last] = [lines.indexOf(main), lines.indexOf(main)];
  const continues = (index: number, neighbour: number): boolean =>
    last - first + 1 < MOST_ROWS &&
    Math.abs(lines[index]?.row - lines[neighbour].row) === 1 &&
    isHeadings(lines[index], main);
  while (continues(last + 1, last)) last++;
  while (row === undefined && continues(first - 1, first)) first--;
  return { lines: lines.slice(first, last + 1), main, score: scores[top.indexOf(main)] };
}

function firstRowOfLabels(lines: Line[]): Line | undefined {
  const filled = ({ cells }: Line): number => cells.filter(Boolean).length;
  const widest = Math.max(...lines.map(filled));
  return lines.find((line) => filled(line) >= Math.max(2, widest * 0.7) && !line.cells.some(startsWithFigure));
}

function isHeadings({ row, cells }: Line, main: Line): boolean {
  const filled = cells.filter((cell) => cell && !says('nothing', cell));
  if (filled.some((cell) => startsWithFigure(cell) || /[:：]$/.test(cell))) return false;
  const known = filled.filter((cell) => new Phrase(cell).understood);
  // Above the table, labels and their values take turns.
  const share = row < main.row ? 0.6 : 0.4;
  if (filled.length > 1) return known.length >= 2 && known.length >= filled.length * share;
  // Alone, it is a unit or the name of a few columns. In the first column it is a title.
  return known.length === 1 && cells.indexOf(known[0]) > main.cells.findIndex(Boolean);
}

/** For each column, its text in each row of the headings. A heading over several columns is given to them all. */
export function headingsOf({ lines }: Header, { merges }: Grid): string[][] {
  const width = Math.max(...lines.map(({ cells }) => cells.length));
  const rows = lines.map(({ cells }) => Array.from({ length: width }, (_, index) => cells[index] ?? ''));
  for (const [level, { row }] of lines.entries()) {
    const [texts, below] = [rows[level], rows[level + 1]];
    const spans = merges.filter(({ top }) => top === row);
    for (const { left, right } of spans) if (left < width) texts.fill(texts[left], left, right + 1);
    if (spans.length > 0 || !below) continue;
    // Saved as text, merged cells leave their heading over the first of their columns.
    const qualifies = (index: number): boolean => new Phrase(below[index]).saysOnly(QUALIFIERS, { orUnits: true });
    for (let index = 1; index < width; index++)
      if (!texts[index] && qualifies(index) && qualifies(index - 1)) texts[index] = texts[index - 1];
  }
  return rows[0].map((_, index) =>
    rows.map((texts) => (says('nothing', texts[index]) ? '' : texts[index].replace(/\s+/g, ' '))),
  );
}
