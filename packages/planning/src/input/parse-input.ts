import type { z } from 'zod';
import { type FieldPath, Refusal, type UserError } from '../access/refusal.ts';

/** An input as an API passes it on: null may stand for "left out". Its values are checked when it is parsed. */
export type Loose<T> = T extends (infer Entry)[]
  ? Loose<Entry>[]
  : T extends object
    ? { [Key in keyof T]?: Key extends 'metadata' ? unknown : Loose<T[Key]> | null }
    : T;
export type InputOf<Schema extends z.ZodType> = Loose<z.input<Schema>>;

/** The planner's word for a field, where it is not the field's name spelt out. */
const LABELS: Record<string, string> = {
  weightKg: 'Weight',
  volumeM3: 'Volume',
  lengthM: 'Length',
  widthM: 'Width',
  heightM: 'Height',
  maxWeightKg: 'Maximum weight',
  maxVolumeM3: 'Maximum volume',
  maxLoadingMetres: 'Maximum loading metres',
  maxDestinations: 'Maximum destinations',
  minWeightKg: 'Minimum weight',
  minVolumeM3: 'Minimum volume',
  weightFactor: 'The usable share of the weight',
  volumeFactor: 'The usable share of the volume',
  timeLimitSeconds: 'Time limit',
  conflictsWith: 'Conflicts',
  requires: 'Required features',
  body: 'The comment',
  first: 'The first category',
  second: 'The second category',
};

/** Checks an input and fills in its defaults, or refuses it with each fault's field. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(withoutNulls(input));
  if (parsed.success) return parsed.data;
  throw new Refusal(parsed.error.issues.map(({ path, message }) => invalid(path as FieldPath, message)));
}

/** `complaint` reads on from the field's name: "must not be negative". */
export function invalid(field: FieldPath, complaint: string): UserError {
  const key = field.findLast((step) => typeof step === 'string') ?? 'input';
  return { code: 'INVALID', field, message: `${labelOf(key)} ${complaint}.` };
}

export function labelOf(key: string): string {
  const spelt = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return LABELS[key] ?? spelt[0].toUpperCase() + spelt.slice(1);
}

/** A record's fields with an update laid over them: what is left out stays, and null clears. */
export function updated(current: object, changes: object): object {
  return { ...current, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}

/** The keys of `after` whose values differ. Null and left out are the same. */
export function changedKeys<Fields extends object>(before: Fields, after: Fields): (keyof Fields & string)[] {
  const keys = Object.keys(after) as (keyof Fields & string)[];
  return keys.filter((key) => JSON.stringify(before[key] ?? null) !== JSON.stringify(after[key] ?? null));
}

function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries(entries.map(([key, entry]) => [key, key === 'metadata' ? entry : withoutNulls(entry)]));
}
