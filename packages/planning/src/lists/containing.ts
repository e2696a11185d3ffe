import type { Prisma } from '@loadwright/db';
import { z } from 'zod';
import { text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';

const schema = z.object({ search: text(200) });

/** So that `%` and `_` stand for themselves in a LIKE pattern. */
export const likeLiteral = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** A filter for text that holds `search`, in any case. */
export function containing(search: string): { contains: string; mode: Prisma.QueryMode } {
  return { contains: likeLiteral(parseInput(schema, { search }).search), mode: 'insensitive' };
}
