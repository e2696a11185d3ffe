import { Prisma } from '@loadwright/db';
import { z } from 'zod';
import { text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { allOf, holdsText } from '../lists/sql-page.ts';

export interface VehicleFilter {
  search?: string | null;
  /** The archived ones, in place of the fleet. */
  archived?: boolean | null;
}

const schema = z.object({ search: text(200).optional(), archived: z.boolean('must be true or false').default(false) });

export function vehiclesWhere(teamId: string, filter: VehicleFilter): Prisma.Sql {
  const { search, archived } = parseInput(schema, filter);
  return allOf([
    Prisma.sql`team_id = ${teamId}::uuid`,
    archived ? Prisma.sql`archived_at IS NOT NULL` : Prisma.sql`archived_at IS NULL`,
    search && holdsText('name, array_to_string(features, chr(31))', search),
  ]);
}
