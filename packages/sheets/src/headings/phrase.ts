import { type Measure, measureOf, type NamedUnit } from '../fields/units.ts';
import type { Concept } from '../languages/language.ts';
import { folded, type Term, termFor, WORD } from '../languages/lexicon.ts';

const LONGEST_HEADING = 160;
const LONGEST_TERM = 24;
/** Any split into known terms is better than leaving one letter unknown. */
const COST_OF_UNKNOWN_LETTER = 100;
const HAN = /\p{sc=Han}/u;

export interface Part {
  letters: string;
  /** Absent for a word that no language knows. */
  term?: Term;
  afterSlash: boolean;
}

/** A heading, split into the terms that the languages know. */
export class Phrase {
  readonly parts: Part[];
  /** All its words are known, or all those of one of its scripts, as in a bilingual heading. */
  readonly understood: boolean;

  constructor(text: string) {
    this.parts = text.length > LONGEST_HEADING ? [] : split(text);
    this.understood = [true, false].some((han) => {
      const parts = this.parts.filter(({ letters }) => HAN.test(letters) === han);
      const saysWhat = parts.some(({ term }) => term?.concepts.size && !term.unit && !term.concepts.has('filler'));
      return parts.length > 0 && parts.every(({ term }) => term) && (saysWhat || parts.length === this.parts.length);
    });
  }

  has(...concepts: Concept[]): boolean {
    return this.indexOf(...concepts) >= 0;
  }

  indexOf(...concepts: Concept[]): number {
    return this.parts.findIndex((part) => means(part, concepts));
  }

  /** It is understood, and says nothing but these. */
  saysOnly(concepts: Concept[], { orUnits = false } = {}): boolean {
    const allowed: Concept[] = [...concepts, 'filler'];
    return (
      this.understood && this.parts.every((part) => !part.term || means(part, allowed) || (orUnits && part.term.unit))
    );
  }

  /** The different units of one measure that it names. */
  units(measure: Measure): NamedUnit[] {
    const named = this.parts.flatMap((part, index) => {
      const unit = part.term?.unit;
      // The "in" of "length in cm" is not an inch.
      const joins =
        means(part, ['filler']) && this.parts[index + 1]?.term?.unit && this.parts[index + 1].letters !== 'in';
      return unit && measureOf(unit) === measure && !joins ? [unit] : [];
    });
    const units = [...new Set(named)];
    return units.includes('t') ? units.filter((unit) => unit !== 'ton') : units;
  }

  /** It names such a unit in a way that could be nothing else, as a lone "L" or "t" could. */
  namesUnit(measure: Measure): boolean {
    return this.parts.some(
      ({ letters, term }) =>
        term?.unit && measureOf(term.unit) === measure && term.concepts.size === 0 && !/^([a-z]|to)$/.test(letters),
    );
  }
}

export const means = ({ term }: Part, concepts: Concept[]): boolean =>
  concepts.some((concept) => term?.concepts.has(concept));

/** The cheapest split. A word is covered by terms as a whole or not at all, which takes compounds apart safely. */
function split(text: string): Part[] {
  const spaced = folded(
    text.replace(/\b([a-z])x([a-z])x([a-z])\b/i, '$1 $2 $3').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'),
  );
  let letters = '';
  const starts: number[] = [];
  const slashes = new Set<number>();
  for (const { 0: word, index } of spaced.matchAll(WORD)) {
    if (spaced.slice(0, index).trimEnd().endsWith('/')) slashes.add(letters.length);
    starts.push(letters.length);
    letters += word;
  }
  const edges = new Set([...starts, letters.length]);
  const best: ({ cost: number; parts: Part[] } | undefined)[] = [];
  best[letters.length] = { cost: 0, parts: [] };
  for (let from = letters.length - 1; from >= 0; from--) {
    const offer = (to: number, cost: number, term?: Term): void => {
      const rest = best[to];
      if (!rest || rest.cost + cost > (best[from]?.cost ?? Infinity)) return;
      const part = { letters: letters.slice(from, to), term, afterSlash: slashes.has(from) };
      best[from] = { cost: rest.cost + cost, parts: [part, ...rest.parts] };
    };
    const wordStart = starts.findLast((start) => start <= from) ?? 0;
    const wordEnd = starts.find((start) => start > from) ?? letters.length;
    if (from === wordStart) offer(wordEnd, (wordEnd - from) * COST_OF_UNKNOWN_LETTER);
    for (let to = from + 1; to <= Math.min(letters.length, from + LONGEST_TERM); to++) {
      const term = termFor(letters.slice(from, to));
      if (!term || starts.some((start) => start > from && start < to && !term.breaks.has(start - from))) continue;
      // Short terms would spell almost any word. They count alone, or at the end of a longer one: "weightkg".
      const closes = edges.has(to) && (from === wordStart || from - wordStart >= (to - from === 1 ? 5 : 2));
      if (to - from > 2 || closes) offer(to, 1, term);
    }
  }
  return best[0]?.parts ?? [];
}
