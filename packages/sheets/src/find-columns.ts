import { type Heading, headingKey, readHeading, resembledQuantity } from './read-heading.ts';
import { type Findings, quoted } from './reading.ts';
import { FIELDS, type Field, LOOSE_COUNT_NAMES, REQUIRED_FIELDS, TOTALLED_FIELDS } from './vocabulary.ts';

export const HEADER_WITHIN_ROWS = 50;

export interface Column extends Heading {
  index: number;
  /** As written. */
  title: string;
}

export interface Header {
  index: number;
  /** How many of its cells are known headings, or resemble one. */
  known: number;
}

/** The row with the most known headings, so that a title above it does no harm. */
export function findHeader(rows: string[][]): Header | undefined {
  const known = rows
    .slice(0, HEADER_WITHIN_ROWS)
    .map((cells) => new Set(cells.flatMap((cell) => readHeading(cell)?.field ?? resembledQuantity(cell) ?? [])).size);
  const most = Math.max(0, ...known);
  return most > 0 ? { index: known.indexOf(most), known: most } : undefined;
}

/** What each column of the header holds. `body` is the rows below it. */
export function findColumns(titles: string[], row: number, body: string[][], findings: Findings): Column[] {
  const columns = new Map<Field, Column>();
  const unknown: string[] = [];
  const fail = (column: string | null, message: string): number => findings.errors.push({ row, column, message });
  const lastTitled = titles.findLastIndex(Boolean);
  for (const [index, title] of titles.entries()) {
    const heading = readHeading(title);
    const twin = heading && columns.get(heading.field);
    if (twin) fail(title, `${quoted(twin.title)} and ${quoted(title)} say the same thing. Remove or rename one.`);
    else if (heading) columns.set(heading.field, { ...heading, index, title });
    else if (title) unknown.push(title);
    else if (index < lastTitled && body.some((cells) => cells[index]))
      findings.warnings.push({ row, column: null, message: `Column ${index + 1} has no heading, and was not read.` });
  }

  const unclear = new Set<Field>();
  for (const title of unknown) {
    const field = resembledQuantity(title);
    if (field && !columns.has(field)) {
      unclear.add(field);
      const holds = TOTALLED_FIELDS.includes(field) ? 'the total of each line' : 'the size of one piece';
      fail(
        title,
        `The unit or meaning of ${quoted(title)} is not clear. Give ${holds} under a heading with its unit, such as "${FIELDS[field].heading}".`,
      );
    } else
      findings.warnings.push({
        row,
        column: title,
        message: `${quoted(title)} is not a known heading, so its column was not read.`,
      });
  }
  for (const field of REQUIRED_FIELDS)
    if (!columns.has(field) && !unclear.has(field)) fail(null, `A column "${FIELDS[field].heading}" is missing.`);

  const count = columns.get('pieces');
  if (count && isLooseCount(count, body))
    for (const { field, saysTotal, title } of columns.values())
      if (REQUIRED_FIELDS.includes(field) && TOTALLED_FIELDS.includes(field) && !saysTotal)
        fail(
          title,
          `Beside ${quoted(count.title)}, ${quoted(title)} could be for one piece or for the whole line. Give the line's total, under the heading "total_${FIELDS[field].heading}".`,
        );
  return [...columns.values()];
}

function isLooseCount({ title, index }: Column, body: string[][]): boolean {
  return LOOSE_COUNT_NAMES.includes(headingKey(title)) && body.some((cells) => cells[index] && cells[index] !== '1');
}
