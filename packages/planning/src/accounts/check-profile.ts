import { z } from 'zod';
import { name, text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';

const schema = z.object({ name: name.optional(), image: text(2000).optional() });

/** Refuses a change to an account's own details that colleagues' screens could not show. */
export function checkProfile(body: unknown): void {
  parseInput(schema, body ?? {});
}
