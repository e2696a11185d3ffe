import type { ReviewedRow } from '@loadwright/planning';
import type { ListKind, SheetIssue } from '@loadwright/sheets';
import type { Report } from './report.ts';
import type { ReadFile } from './upload.ts';

export interface ImportWarning extends SheetIssue {
  /** Overlooking it could misstate the cargo. */
  serious?: boolean;
}

const MEASURES: Record<string, string> = { weightKg: 'weight', volumeM3: 'volume' };

export const aboutFile = (message: string): SheetIssue => ({ row: null, column: null, message });

/** The reader's, and those that depend on what is stored. The serious ones come first. */
export function warningsOf(kind: ListKind, reading: ReadFile, review: Report['review']): ImportWarning[] {
  const aboutRow = ({ row, message }: Omit<SheetIssue, 'column'>): SheetIssue => ({ row, column: null, message });
  const serious = [
    ...reading.remembered.flatMap(({ serious, message }) =>
      serious ? aboutFile(`From an earlier import: ${message}`) : [],
    ),
    ...(review.batch ? [...numbered(reading), ...recounted(reading, review.rows)] : []),
    ...(review.cautions ?? []).map(aboutRow),
  ];
  return [
    ...serious.map((warning) => ({ ...warning, serious: true })),
    ...reading.warnings,
    ...(review.conflicts?.leftOut ?? []).map(aboutRow),
    ...(kind === 'vehicles' ? withoutCount(reading, review.rows) : zeroed(reading, review.rows)),
    ...takenForLine(reading, review.rows),
  ];
}

const changesField = ({ outcome, changes }: ReviewedRow, wanted: string | null): boolean =>
  outcome === 'CHANGED' && changes.some(({ field }) => field === wanted);

function numbered({ isNumbered, columns }: ReadFile): SheetIssue[] {
  const column = columns.find(({ field }) => field === 'id');
  if (!isNumbered || !column) return [];
  const message = `Rows are matched by "${column.heading || column.letter}", which only numbers them. If a row was added, removed or moved, the wrong shipments change.`;
  return [aboutFile(message)];
}

function recounted({ rows: said }: ReadFile, rows: ReviewedRow[]): SheetIssue[] {
  const first = rows.find((row) => changesField(row, 'pieces'));
  const fields = first && said.find(({ row }) => row === first.row)?.fields;
  const kept = Object.keys(MEASURES).flatMap((field) => (fields && !(field in fields) ? MEASURES[field] : []));
  if (!first || kept.length === 0) return [];
  const message = `The file changes the pieces of shipments such as "${first.key}", but gives no ${kept.join(' or ')}. The stored total stays as it is.`;
  return [aboutFile(message)];
}

function takenForLine({ uncounted, columns }: ReadFile, rows: ReviewedRow[]): SheetIssue[] {
  return columns.flatMap(({ letter, heading, field }) => {
    const first =
      uncounted.includes(letter) && rows.find((row) => Number(row.fields.pieces) > 1 && changesField(row, field));
    if (!first) return [];
    return aboutFile(
      `"${heading || letter}" was taken to be for the whole line, also where that has several pieces, as "${first.key}" does.`,
    );
  });
}

function zeroed({ zeroed }: ReadFile, rows: ReviewedRow[]): SheetIssue[] {
  const first = rows.find(({ outcome }) => outcome === 'NEW');
  return (first ? zeroed : []).map((field) =>
    aboutFile(`The sheet gives no ${MEASURES[field]}, so it counts as 0 in new shipments, such as "${first?.key}".`),
  );
}

function withoutCount(reading: ReadFile, rows: ReviewedRow[]): SheetIssue[] {
  const silent = new Set(reading.rows.flatMap(({ row, fields }) => ('count' in fields ? [] : row)));
  const first = rows.find(({ row, outcome }) => outcome === 'NEW' && silent.has(row));
  return first ? [aboutFile(`A new vehicle without a count, such as "${first.key}", offers one departure a day.`)] : [];
}
