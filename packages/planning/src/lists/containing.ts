import type { Prisma } from '@loadwright/db';
import { z } from 'zod';
import { text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';

const schema = z.object({ search: text(200) });

/** A filter for text that holds `search`, in any case. `%` and `_` stand for themselves. */
export function containing(search: string): { contains: string; mode: Prisma.QueryMode } {
  return { contains: parseInput(schema, { search }).search.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
