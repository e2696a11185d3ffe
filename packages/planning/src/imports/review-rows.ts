import { setImmediate as letOthersRun } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { newId } from '@loadwright/db';
import type { z } from 'zod';
import { isoDate } from '../input/fields.ts';
import { invalid } from '../input/parse-input.ts';
import { inChunks } from '../lists/in-chunks.ts';
import type {
  FieldChange,
  ImportedList,
  ImportedRow,
  ListReview,
  Lock,
  ReviewedRow,
  RowFault,
} from './imported-list.ts';

type Fields = Record<string, unknown>;
type Complaint = { path: PropertyKey[]; message: string };

export interface StoredRecord {
  id: string;
  lock: Lock | null;
  /** As the input that would make it. */
  fields: Fields;
}

export interface Matching {
  schema: z.ZodType<Fields>;
  /** The field that a row and its record share. */
  key: 'reference' | 'name';
  /** For what a new record needs and the file has no column for. */
  whenNew: Fields;
  find(keys: string[]): Promise<StoredRecord[]>;
  /** Another key that a row's record may have, which it then keeps. */
  aliasOf?(row: ImportedRow): string | undefined;
  /** What a row says, where that depends on what is stored. */
  fieldsOf?(row: ImportedRow, stored: Fields | undefined): Fields;
}

/** As stored. A finer figure would count as a change every time that it came. */
const DECIMALS: Record<string, number> = {
  volumeM3: 6,
  maxVolumeM3: 6,
  minVolumeM3: 6,
  cost: 4,
  weightFactor: 9,
  volumeFactor: 9,
};
const USUAL_DECIMALS = 3;
const NEEDED: Record<string, string> = {
  weightKg: 'weight',
  volumeM3: 'volume',
  maxWeightKg: 'payload',
  maxVolumeM3: 'volume',
};
/** A few milliseconds of work, because another request takes several turns. */
const ROWS_A_TURN = 200;

/** Checks each row by the rules of its record, and compares it with the record that has its key. */
export async function reviewRows(list: ImportedList, matching: Matching): Promise<Omit<ListReview, 'missing'>> {
  const { schema, key, whenNew, find, aliasOf, fieldsOf } = matching;
  const { lacking = [] } = list;
  const keyOf = ({ fields }: Pick<ImportedRow, 'fields'>): string => `${fields[key]}`.trim();
  const firstRows = new Map<string, number>();
  const rows: ReviewedRow[] = [];
  const faults: RowFault[] = [];

  /** Returns what is wrong with the row, if anything is. */
  function review(imported: ImportedRow, [stored, ...namesakes]: StoredRecord[]): Complaint[] {
    const { row } = imported;
    const name = keyOf(imported);
    if (firstRows.has(name)) return [{ path: [key], message: `"${name}" is also in row ${firstRows.get(name)}` }];
    firstRows.set(name, row);
    if (namesakes.length > 0)
      return [
        {
          path: [key],
          message: `"${name}" fits ${namesakes.length + 1} stored records, so it is not clear which to update`,
        },
      ];
    if (!stored && lacking.length > 0) return [{ path: [key], message: cannotAdd(name, lacking) }];

    const said = fieldsOf?.(imported, stored?.fields) ?? imported.fields;
    const laidOver = stored ? { ...stored.fields, ...said, [key]: stored.fields[key] } : { ...whenNew, ...said };
    // The reader keeps this key of the metadata for the row's number, so no file can state it.
    const ownRow = (stored?.fields.metadata as Fields | null | undefined)?.row;
    if (ownRow !== undefined) laidOver.metadata = { ...(laidOver.metadata as Fields), row: ownRow };
    const parsed = schema.safeParse(leftOutIfNull(laidOver));
    if (!parsed.success) return parsed.error.issues;
    const fields = asStored(parsed.data);
    const changes = stored ? changesFrom(stored.fields, fields) : [];
    const lock = stored?.lock ?? null;
    const outcome = stored ? outcomeOf(lock, changes) : 'NEW';
    rows.push({ row, id: stored?.id ?? newId(), key: name, outcome, lock, fields, changes });
    return [];
  }

  await inChunks(list.rows, async (chunk) => {
    const found = new Map<string, StoredRecord[]>();
    for (const record of await find(chunk.map(keyOf)))
      found.set(keyOf(record), [...(found.get(keyOf(record)) ?? []), record]);
    const aliases = new Map<string, string>();
    for (const imported of chunk) {
      const alias = found.has(keyOf(imported)) ? undefined : aliasOf?.(imported);
      if (alias) aliases.set(alias, keyOf(imported));
    }
    if (aliases.size > 0)
      for (const record of await find([...aliases.keys()])) found.set(`${aliases.get(keyOf(record))}`, [record]);
    for (const [index, imported] of chunk.entries()) {
      if (index % ROWS_A_TURN === 0) await letOthersRun();
      for (const { path, message } of review(imported, found.get(keyOf(imported)) ?? [])) {
        const field = String(path[0]);
        faults.push({ row: imported.row, field, message: invalid([field], message).message });
      }
    }
  });
  return { rows, faults };
}

function cannotAdd(name: string, lacking: string[]): string {
  const needed = lacking.map((field) => NEEDED[field] ?? field).join(' or ');
  return `"${name}" matches nothing stored, and cannot be added, because no column gives its ${needed}`;
}

/** Each once. Postgres would refuse the whole question for one with a NUL, which no stored key has. */
export const storable = (keys: string[]): string[] =>
  [...new Set(keys)].filter((key) => !/[\0\p{Surrogate}]/u.test(key));

/** A cancelled shipment never passes as unchanged, because the file says that it is to go. */
export function outcomeOf(lock: Lock | null, changes: FieldChange[]): 'CHANGED' | 'UNCHANGED' | 'LOCKED' {
  if (changes.length === 0 && lock !== 'CANCELLED') return 'UNCHANGED';
  return lock ? 'LOCKED' : 'CHANGED';
}

function leftOutIfNull(fields: Fields): Fields {
  const present: Fields = {};
  for (const field in fields) if (fields[field] !== null) present[field] = fields[field];
  return present;
}

function asStored(parsed: Fields): Fields {
  const fields: Fields = { ...parsed, metadata: parsed.metadata ?? null };
  for (const field in fields) {
    const value = fields[field];
    if (value instanceof Date) fields[field] = isoDate(value);
    if (typeof value !== 'number') continue;
    const scale = 10 ** (DECIMALS[field] ?? USUAL_DECIMALS);
    fields[field] = Math.round(value * scale) / scale || 0;
  }
  return fields;
}

function changesFrom(stored: Fields, fields: Fields): FieldChange[] {
  const changes: FieldChange[] = [];
  for (const field in fields) {
    const [before, after] = [stored[field] ?? null, fields[field]];
    // A cell cannot tell empty metadata from none.
    if (field === 'metadata' && Object.keys({ ...(before as Fields), ...(after as Fields) }).length === 0) continue;
    if (before !== after && !isDeepStrictEqual(before, after)) changes.push({ field, before, after });
  }
  return changes;
}
