import type { Transaction } from './connect.ts';
import { Prisma } from './generated/client.ts';

/** Ids that rise with time, like those that Prisma gives. */
export { v7 as newId } from 'uuid';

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
