import { randomBytes } from 'node:crypto';
import { v7 } from 'uuid';
import type { Transaction } from './connect.ts';
import { Prisma } from './generated/client.ts';

const ID_BYTES = 16;
let unusedRandom = Buffer.alloc(0);
let [lastMs, sequence] = [0, 0];

/** Ids that rise with time, like those that Prisma gives. Randomness is drawn in bulk: a call for each is slow. */
export function newId(): string {
  if (unusedRandom.length === 0) unusedRandom = randomBytes(256 * ID_BYTES);
  const random = unusedRandom.subarray(0, ID_BYTES);
  unusedRandom = unusedRandom.subarray(ID_BYTES);
  const now = Date.now();
  if (now > lastMs) [lastMs, sequence] = [now, random.readUInt32BE() >>> 2];
  return v7({ msecs: lastMs, seq: sequence++, random });
}

/** Prisma fills in ids and `updatedAt` itself, so here the caller must. */
interface Tables {
  shipments: Prisma.ShipmentCreateManyInput & { id: string; updatedAt: Date };
  vehicles: Prisma.VehicleCreateManyInput & { id: string; updatedAt: Date };
  shipment_conflicts: Prisma.ShipmentConflictCreateManyInput;
  plan_pins: Prisma.PlanPinCreateManyInput;
  loads: Prisma.LoadCreateManyInput & { id: string };
  load_lines: Prisma.LoadLineCreateManyInput;
  left_lines: Prisma.LeftLineCreateManyInput;
}

const ROWS_A_STATEMENT = 2000;

const columnOf = (field: string): string =>
  field === 'group' ? 'group_name' : field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/**
 * Many rows as one JSON parameter. `createMany` builds a parameter for each value, which takes about a millisecond
 * a row on the thread that serves requests. Every row must have the keys of the first; undefined is stored as null.
 * With `overwrite`, a row whose id is taken changes those columns of the stored one.
 */
export async function insertRows<Table extends keyof Tables>(
  tx: Transaction,
  table: Table,
  rows: Tables[Table][],
  { overwrite = false }: { overwrite?: boolean } = {},
): Promise<void> {
  const fields = Object.keys(rows[0] ?? {}).map((field) => [field as keyof Tables[Table], columnOf(field)] as const);
  const [target, columns] = [table, fields.map(([, column]) => `"${column}"`).join()].map(Prisma.raw);
  const replacements = fields.map(([, column]) => `"${column}" = excluded."${column}"`).join();
  const onConflict = Prisma.raw(overwrite ? `ON CONFLICT (id) DO UPDATE SET ${replacements}` : '');
  for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
    const records = rows
      .slice(start, start + ROWS_A_STATEMENT)
      .map((row) => Object.fromEntries(fields.map(([field, column]) => [column, row[field]])));
    await tx.$executeRaw`
      INSERT INTO ${target} (${columns})
      SELECT ${columns} FROM json_populate_recordset(NULL::${target}, ${JSON.stringify(records)}::json) ${onConflict}`;
  }
}
