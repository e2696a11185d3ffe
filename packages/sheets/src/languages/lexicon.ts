import type { NamedUnit } from '../fields/units.ts';
import { CHINESE } from './chinese.ts';
import { ENGLISH } from './english.ts';
import { GERMAN } from './german.ts';
import type { CellWord, Concept, Language } from './language.ts';
import { SYMBOLS } from './symbols.ts';

const LANGUAGES: Language[] = [SYMBOLS, ENGLISH, GERMAN, CHINESE];

export interface Term {
  concepts: Set<Concept>;
  unit?: NamedUnit;
  /** After how many of its characters a heading may break it. */
  breaks: Set<number>;
}

/** Chinese has no spaces, so each of its characters counts as a word. */
export const WORD = /\p{sc=Han}|[^\P{L}\p{sc=Han}]+|\d+|[#%]/gu;

/** Lower case, without accents or full-width forms. */
export function folded(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss').replaceAll('°', 'o');
}

export const wordsOf = (text: string): string[] => folded(text).match(WORD) ?? [];

/** The same for headings that differ only in case, spaces and punctuation. */
export const keyOf = (heading: string): string => wordsOf(heading).join('');

function spellingsIn(list = ''): string[] {
  const spellings = list.split(',').flatMap((spelling) => spelling.trim() || []);
  return spellings.flatMap((spelling) => [spelling, spelling.replace(/[äöü]/g, '$&e')]);
}

function buildTerms(): Map<string, Term> {
  const terms = new Map<string, Term>();
  function termOf(spelling: string): Term {
    const words = wordsOf(spelling);
    const term = terms.get(words.join('')) ?? { concepts: new Set(), breaks: new Set() };
    terms.set(words.join(''), term);
    for (const index of words.keys()) term.breaks.add(words.slice(0, index).join('').length);
    return term;
  }
  for (const { headings, units } of LANGUAGES) {
    for (const [concept, list] of Object.entries(headings))
      for (const spelling of spellingsIn(list)) termOf(spelling).concepts.add(concept as Concept);
    for (const [unit, list] of Object.entries(units))
      for (const spelling of spellingsIn(list)) termOf(spelling).unit = unit as NamedUnit;
  }
  return terms;
}

/** Built at first use, so that a command which reads no sheet does not wait for it. */
function lazily<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}

const terms = lazily(buildTerms);

/** `letters` is folded, and has no breaks. */
export const termFor = (letters: string): Term | undefined => terms().get(letters);

const cellWords = lazily(() => {
  const words = new Map<string, Set<string>>();
  for (const [meaning, list] of LANGUAGES.flatMap(({ cells }) => Object.entries(cells))) {
    const spellings = spellingsIn(list).flatMap((spelling) => [spelling, spelling.replaceAll(' ', '')]);
    words.set(meaning, new Set([...(words.get(meaning) ?? []), ...spellings.map(folded)]));
  }
  return words;
});

/** Whether a whole text says this, in any language. */
export const says = (meaning: CellWord, text: string): boolean => cellWords().get(meaning)?.has(folded(text)) ?? false;

const totalPattern = lazily(() => {
  const spellings = [...(cellWords().get('total') ?? [])].map((spelling) => [...spelling].join('[\\s.-]*'));
  return new RegExp(spellings.join('|'));
});

/** A quick test that most cells fail. */
export const mentionsTotal = (text: string): boolean => totalPattern().test(folded(text));

/** Whether the first or last few of these words do. */
export function edgeSays(meaning: CellWord, words: string[], edge: 'start' | 'end'): boolean {
  const spellings = cellWords().get(meaning);
  return [1, 2, 3].some((count) =>
    spellings?.has((edge === 'start' ? words.slice(0, count) : words.slice(-count)).join('')),
  );
}

const ranked = (key: 'months' | 'priorities'): (() => [string, number][]) =>
  lazily(() =>
    LANGUAGES.flatMap((language) =>
      (language[key] ?? []).flatMap((list, rank) =>
        spellingsIn(list).map((name): [string, number] => [folded(name), rank]),
      ),
    ),
  );

const [months, priorities] = [ranked('months'), ranked('priorities')];

/** From 1, for a folded name or its start. */
export function monthNamed(start: string): number | undefined {
  const found = start.length < 3 ? undefined : months().find(([name]) => name.startsWith(start));
  return found && found[1] + 1;
}

export function priorityNamed(text: string): number | undefined {
  const word = folded(text);
  return priorities().find(([name]) => name === word)?.[1];
}
