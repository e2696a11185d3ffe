import { Prisma } from '@loadwright/db';
import { z } from 'zod';
import { isoDate, tags } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { shipmentFields } from './shipment-fields.ts';

const { customer, destination, group, readyDate, dueDate, priority, mustLoad, splittable } = shipmentFields.shape;
const schema = z.object({
  ...{ customer, destination, group, readyDate, dueDate, priority, mustLoad, splittable },
  ...{ addCategories: tags, removeCategories: tags, addRequires: tags, removeRequires: tags },
});

/** What many shipments can be given at once. What is left out stays, and null clears. */
export type SharedChanges = InputOf<typeof schema>;

const COLUMNS = {
  customer: ['customer', 'text'],
  destination: ['destination', 'text'],
  group: ['group_name', 'text'],
  readyDate: ['ready_date', 'date'],
  dueDate: ['due_date', 'date'],
  priority: ['priority', 'int'],
  mustLoad: ['must_load', 'boolean'],
  splittable: ['splittable', 'boolean'],
} as const;

export interface Assignment {
  field: keyof typeof COLUMNS | 'categories' | 'requires';
  column: Prisma.Sql;
  value: Prisma.Sql;
}

export function assignmentsOf(changes: SharedChanges): Assignment[] {
  const parsed = parseInput(schema, changes);
  const given = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter((field) => changes[field] !== undefined);
  return [
    ...given.map((field): Assignment => {
      const [column, type] = COLUMNS[field].map(Prisma.raw);
      const value = parsed[field];
      return { field, column, value: Prisma.sql`${value instanceof Date ? isoDate(value) : value}::${type}` };
    }),
    ...retagged('categories', parsed.addCategories, parsed.removeCategories),
    ...retagged('requires', parsed.addRequires, parsed.removeRequires),
  ];
}

function retagged(field: 'categories' | 'requires', add: string[], remove: string[]): Assignment[] {
  if (add.length + remove.length === 0) return [];
  const column = Prisma.raw(field);
  // As `tags` sorts them, by UTF-16 units: there the last characters of the basic plane follow all higher ones.
  const order = Prisma.sql`regexp_replace(tag, ${'[\ue000-\uffff]'}, ${'\u{10ffff}\\&'}, 'g') COLLATE "C"`;
  const value = Prisma.sql`ARRAY(
    SELECT tag FROM (
      SELECT tag FROM unnest(${column}) AS tag WHERE tag <> ALL(${remove}::text[]) UNION SELECT unnest(${add}::text[])
    ) AS tags ORDER BY ${order})`;
  return [{ field, column, value }];
}
