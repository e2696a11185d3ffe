/** Which corrections are about a column. Reading and remembering must agree on that, so both ask here. */
import type { ColumnCorrection, Corrections } from '../corrections.ts';
import { keyOf } from '../languages/lexicon.ts';

/** By column letter, what each answers to: its whole heading, then each row of it. */
export type ColumnNames = Record<string, string[]>;

/** A heading without words, such as "€", has only its signs to tell it from another. */
export const nameOf = (heading: string): string => keyOf(heading) || heading.trim();

export const namesOf = (heading: string, rows: string[]): string[] => [heading, ...rows].map(nameOf).filter(Boolean);

/** Undefined if no correction names the column. */
type CorrectionTo = (letter: string, names: string[]) => ColumnCorrection | undefined;

/** All that name a column hold. Its letter counts over its whole heading, that over its rows, and a lower row over a higher. */
export function matchCorrections({ headings = {}, columns }: Corrections): CorrectionTo {
  const byName = new Map<string, ColumnCorrection>();
  for (const [heading, correction] of Object.entries(headings)) {
    const name = nameOf(heading);
    byName.set(name, { ...byName.get(name), ...correction });
  }
  return (letter, [whole, ...rows]) => {
    const byHeading = [...rows, whole].flatMap((name) => byName.get(name) ?? []);
    return byHeading.length === 0 ? columns?.[letter] : Object.assign({}, ...byHeading, columns?.[letter]);
  };
}
