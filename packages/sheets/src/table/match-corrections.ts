/** Which corrections are about a column. Reading and remembering must agree on that, so both ask here. */
import type { ColumnCorrection, Corrections } from '../corrections.ts';
import { keyOf } from '../languages/lexicon.ts';

/** By column letter, what each answers to: its whole heading, then each row of it. */
export type ColumnNames = Record<string, string[]>;

/** A heading without words, such as "€", has only its signs to tell it from another. */
export const nameOf = (heading: string): string => keyOf(heading) || heading.trim();

export const namesOf = (heading: string, rows: string[]): string[] => [heading, ...rows].map(nameOf).filter(Boolean);

/** The key of `corrections.headings` for the first name that has one. Of two spellings, the later counts. */
export function headingFor(names: string[], { headings = {} }: Corrections): string | undefined {
  const given = new Map(Object.keys(headings).map((heading) => [nameOf(heading), heading]));
  return names.map((name) => given.get(name)).find(Boolean);
}

/** Undefined if none names the column. */
export function correctionTo(letter: string, names: string[], corrections: Corrections): ColumnCorrection | undefined {
  const heading = headingFor(names, corrections);
  const byLetter = corrections.columns?.[letter];
  return heading === undefined ? byLetter : { ...corrections.headings?.[heading], ...byLetter };
}
