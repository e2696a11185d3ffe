/** Which corrections are about a column. Reading and remembering must agree on that, so both ask here. */
import type { ColumnCorrection, Corrections } from '../corrections.ts';
import { keyOf } from '../languages/lexicon.ts';

/** By column letter, what each answers to: its whole heading, then each row of it. */
export type ColumnNames = Record<string, string[]>;

/** A heading without words, such as "€", has only its signs to tell it from another. */
export const nameOf = (heading: string): string => keyOf(heading) || heading.trim();

export const namesOf = (heading: string, rows: string[]): string[] => [heading, ...rows].map(nameOf).filter(Boolean);

/** The keys of `corrections.headings` that name the column: by a row from the top down, and last by its whole heading. */
export function headingsFor([whole, ...rows]: string[], { headings = {} }: Corrections): string[] {
  return [...rows, whole].flatMap((name) => Object.keys(headings).filter((heading) => nameOf(heading) === name));
}

/** All that name the column, the most specific over the others. Undefined if none does. */
export function correctionTo(letter: string, names: string[], corrections: Corrections): ColumnCorrection | undefined {
  const byHeading = headingsFor(names, corrections).map((heading) => corrections.headings?.[heading]);
  const byLetter = corrections.columns?.[letter];
  return byHeading.length === 0 ? byLetter : Object.assign({}, ...byHeading, byLetter);
}
