import { isCanonical } from '../headings/meaning.ts';
import type { Draft } from '../table/read-entries.ts';
import { type Column, cellOf, type Row, type SortedTable } from '../table/table.ts';
import { figure, quoted } from '../wording.ts';

/** What Excel makes of a long number, losing its last digits. */
const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d\d$/;

/** Gives every draft a reference of its own, or a fault. `unread` rows keep their places among an order's lines. */
export function settleReferences(table: SortedTable, drafts: Draft[], column: Column | undefined, unread: Row[]): void {
  const { report, corrections } = table;
  if (!column) {
    report.warn('No column has a reference for every row, so each shipment is named by the number of its row.');
    for (const { values, row } of drafts) values.id = String(row.row);
    return;
  }
  const heaviest = drafts.reduce((most, { values }) => Math.max(most, values.id ? Number(values.weightKg ?? 0) : 0), 0);
  const orders = new Map<string, Draft[]>();
  for (const draft of drafts) {
    if (draft.values.id === undefined) nameByRow(table, draft, column, heaviest);
    const id = draft.values.id as string | undefined;
    if (id === undefined) draft.fail(column, 'The cell is empty. Every shipment needs a reference.');
    else if (orders.has(id)) orders.get(id)?.push(draft);
    else orders.set(id, [draft]);
    if (id && ROUNDED_NUMBER.test(id))
      report.warnOfRow(
        'have such references',
        `${quoted(id)} looks like a long number that a spreadsheet has rounded.`,
        draft.row.row,
        column,
      );
  }
  report.gaps.isNumbered = onlyNumbers(column, [...orders.keys()]);
  if (corrections.repeatedReferences) {
    const absent = new Map<string, number[]>();
    for (const row of unread) {
      const reference = cellOf(row, column);
      if (!absent.has(reference)) absent.set(reference, []);
      absent.get(reference)?.push(row.row);
    }
    numberLines(orders, absent, drafts, corrections.repeatedReferences === 'groupedOrderLines');
    return;
  }

  const repeated = [...orders].filter(([, lines]) => lines.length > 1);
  if (repeated.length === 0) return;
  for (const [id, [first, ...others]] of repeated)
    for (const draft of others) draft.fail(column, `${quoted(id)} is already the reference of row ${first.row.row}.`);
  const [[example]] = repeated;
  const which =
    repeated.length === 1
      ? `${quoted(example)} is`
      : `${figure(repeated.length)} references, such as ${quoted(example)}, are`;
  report.reading.questions.push({
    id: 'repeatedReferences',
    kind: 'repeatedReferences',
    letters: [column.shown.letter],
    message: `${which} on several rows. Are such rows the lines of one order? They would become ${quoted(`${example}/1`)}, ${quoted(`${example}/2`)} and so on.`,
    answers: [
      { label: 'Treat them as the lines of one order', correction: { repeatedReferences: 'orderLines' } },
      {
        label: 'The same, and keep each order on one vehicle',
        correction: { repeatedReferences: 'groupedOrderLines' },
      },
    ],
  });
}

/** Pallets, samples and spare parts are listed without an article number. */
function nameByRow({ report }: SortedTable, { values, row, faults }: Draft, column: Column, heaviest: number): void {
  const mayBeTotal = !(Number(values.weightKg) <= heaviest);
  if (column.meaning?.variant !== 'item' || !values.description || faults.length > 0 || mayBeTotal) return;
  values.id = `Row ${row.row}`;
  report.warnOfRow(
    'are named by their row',
    `The cell is empty, so the shipment is named "${values.id}".`,
    row.row,
    column,
  );
}

/** Serial or carton numbers, or 1, 2, 3 under any heading but that of an export. */
function onlyNumbers({ meaning, heading }: Column, references: string[]): boolean {
  if (references.length === 0 || isCanonical(heading, 'id')) return false;
  const counts = meaning?.variant === 'serial' || meaning?.variant === 'packageNumber';
  return counts
    ? references.every((reference) => /^\d{1,6}(\.| ?[-~] ?\d+)?$/.test(reference))
    : references.length > 2 && references.every((reference, index) => reference === String(index + 1));
}

/** `absent` has the rows that are not read, by reference. Skipping one must not give the next its number. */
function numberLines(
  orders: Map<string, Draft[]>,
  absent: Map<string, number[]>,
  drafts: Draft[],
  grouped: boolean,
): void {
  for (const [reference, lines] of orders) {
    const byRow = new Map(lines.map((draft) => [draft.row.row, draft]));
    const rows = [...byRow.keys(), ...(absent.get(reference) ?? [])].sort((a, b) => a - b);
    if (rows.length === 1) continue;
    let number = 0;
    for (const [index, row] of rows.entries()) {
      do number++;
      while (orders.has(`${reference}/${number}`) || absent.has(`${reference}/${number}`));
      const draft = byRow.get(row);
      if (!draft) continue;
      const { values } = draft;
      draft.order = { reference, line: index + 1, lines: rows.length, grouped: grouped && values.group === undefined };
      values.id = `${reference}/${number}`;
      if (grouped) values.group ??= reference;
    }
  }
  // A conflict with an order is one with each of its lines.
  for (const { values } of drafts)
    if (Array.isArray(values.conflictsWith))
      values.conflictsWith = values.conflictsWith.flatMap((id) => orders.get(id)?.map((line) => line.values.id) ?? id);
}

export function checkConflicts(drafts: Draft[], column: Column): void {
  const ids = new Set(drafts.map(({ values }) => values.id));
  for (const draft of drafts) {
    const unknown = ((draft.values.conflictsWith ?? []) as unknown[]).find((id) => !ids.has(id));
    if (typeof unknown === 'string') draft.fail(column, `${quoted(unknown)} is not the reference of any row.`);
  }
}
