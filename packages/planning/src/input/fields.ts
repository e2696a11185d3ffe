import { z } from 'zod';

const MOST_METADATA_CHARACTERS = 16_000;
/** Postgres stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UNSTORABLE_MESSAGE = 'has a character that is not text';

export const text = (most: number): z.ZodString =>
  z
    .string('is required')
    .trim()
    .max(most, `must be at most ${most.toLocaleString('en')} characters long`)
    .refine((value) => !UNSTORABLE.test(value), UNSTORABLE_MESSAGE);

export const name = text(200).min(1, 'must not be empty');

/** Blank is the same as left out. */
export const optionalText = (most: number): z.ZodType<string | null, string | undefined> =>
  text(most)
    .optional()
    .transform((value) => value || null);

/** Categories or features: sorted, each once. */
export const tags = z
  .array(name)
  .max(100, 'must have at most 100 entries')
  .default([])
  .transform((entries) => [...new Set(entries)].sort());

export const wholeNumber = (least: number, most: number): z.ZodNumber =>
  z
    .number('is required')
    .int('must be a whole number')
    .min(least, least === 0 ? 'must not be negative' : `must be at least ${least}`)
    .max(most, `must be at most ${most.toLocaleString('en')}`);

export const date = z.iso
  .date('must be a real date, written like 2027-01-11')
  .refine((day) => day >= '1900', 'must not be before 1900')
  .transform((day) => new Date(day));

export const isoDate = (day: Date): string => day.toISOString().slice(0, 10);

export const metadata = z
  .record(z.string(), z.json(), 'must be an object')
  .refine(
    (value) => JSON.stringify(value).length <= MOST_METADATA_CHARACTERS,
    `must be at most ${MOST_METADATA_CHARACTERS.toLocaleString('en')} characters of JSON`,
  )
  .refine(isStorable, UNSTORABLE_MESSAGE)
  .optional();

/** Left out is stored as null. */
export const orNull = <Value, Input>(
  field: z.ZodOptional<z.ZodType<Value, Input>>,
): z.ZodType<Value | null, Input | undefined> => field.transform((value) => value ?? null);

function isStorable(value: unknown): boolean {
  if (typeof value === 'string') return !UNSTORABLE.test(value);
  return typeof value !== 'object' || value === null || Object.entries(value).flat().every(isStorable);
}
