import { Prisma, ShipmentState } from '@loadwright/db';
import { z } from 'zod';
import { date, isoDate, text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { likeLiteral } from '../lists/containing.ts';
import { allOf } from '../lists/sql-page.ts';

/** The shipments of a team or of a plan that the caller has already been allowed to read. */
export type ShipmentScope = { teamId: string } | { planId: string };

export interface ShipmentFilter {
  search?: string | null;
  states?: ShipmentState[] | null;
  batchId?: string | null;
  customer?: string | null;
  destination?: string | null;
  group?: string | null;
  category?: string | null;
  mustLoad?: boolean | null;
  readyFrom?: string | null;
  readyBy?: string | null;
  dueFrom?: string | null;
  dueBy?: string | null;
}

const words = text(200).optional();
const day = date.transform(isoDate).optional();
const states = Object.values(ShipmentState);
const schema = z.object({
  search: words,
  states: z.array(z.enum(states, `must be among ${states.join(', ')}`)).optional(),
  batchId: z.string().optional(),
  customer: words,
  destination: words,
  group: words,
  category: words,
  mustLoad: z.boolean('must be true or false').optional(),
  readyFrom: day,
  readyBy: day,
  dueFrom: day,
  dueBy: day,
});

const { sql } = Prisma;

/** Always true. Only closed shipments are indexed by their text, and this lets a query use those indexes. */
const OPEN_OR_CLOSED = sql`state = 'OPEN' OR state <> 'OPEN'`;

export const isByText = ({ search, customer, destination }: ShipmentFilter): boolean =>
  Boolean(search || customer || destination);

export function shipmentsWhere(scope: ShipmentScope, filter: ShipmentFilter): Prisma.Sql {
  const given = parseInput(schema, filter);
  return allOf([
    'teamId' in scope
      ? sql`team_id = ${scope.teamId}::uuid`
      : sql`id IN (SELECT shipment_id FROM plan_shipments WHERE plan_id = ${scope.planId}::uuid)`,
    given.states && sql`state = ANY(${given.states}::shipment_state[])`,
    given.batchId && sql`batch_id = ${given.batchId}::uuid`,
    given.customer && sql`lower(customer) = lower(${given.customer})`,
    given.destination && sql`lower(destination) = lower(${given.destination})`,
    given.group && sql`group_name = ${given.group}`,
    given.category && sql`${given.category} = ANY(categories)`,
    given.mustLoad !== undefined && sql`must_load = ${given.mustLoad}`,
    given.readyFrom && sql`ready_date >= ${given.readyFrom}::date`,
    given.readyBy && sql`ready_date IS NULL OR ready_date <= ${given.readyBy}::date`,
    given.dueFrom && sql`due_date >= ${given.dueFrom}::date`,
    given.dueBy && sql`due_date <= ${given.dueBy}::date`,
    given.search &&
      sql`shipment_text(reference, description, customer, destination, group_name) LIKE lower(${`%${likeLiteral(given.search)}%`})`,
    isByText(given) && OPEN_OR_CLOSED,
  ]);
}
