import type { Basis } from '../corrections.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import type { Concept } from '../languages/language.ts';
import { means, type Phrase } from './phrase.ts';

/** What a count counts, or what a figure is for one of. `goods` is the goods' own count, whatever they are packed in. */
export type Counted = 'package' | 'carton' | 'pallet' | 'piece' | 'goods';

export type Side = 'lengthM' | 'widthM' | 'heightM';

/** What a heading says of its column. */
export interface Meaning {
  field: Field;
  /** Of several columns for one field, the highest is read. */
  rank: number;
  basis?: Basis;
  /** For a count, what it counts. For a figure or a size, what it is for one of. */
  of?: Counted;
  /** For `dimensions`: the order of its sides. */
  sides?: Side[];
  variant?:
    | 'net'
    /** Both in one cell: 14/15.5. */
    | 'netAndGross'
    | 'palletSpaces'
    | 'depth'
    | 'consignment'
    | 'item'
    | 'packageNumber'
    | 'serial'
    /** A town, which may be the sender's. */
    | 'place'
    /** How many goods one package holds. */
    | 'contents';
  /** The heading has words that are not known. */
  unsure?: boolean;
}

/** Reads the headings of one kind of list. */
export type Interpreter = (phrase: Phrase) => Meaning | undefined;

/** A heading matches if it has all of `needs`, and nothing else but `allows`. */
export type Rule = [needs: Concept[], allows: Concept[], meaning: Meaning];

export function firstMatch(rules: Rule[], phrase: Phrase): Meaning | undefined {
  return rules.find(
    ([needs, allows]) => needs.every((concept) => phrase.has(concept)) && phrase.saysOnly([...needs, ...allows]),
  )?.[2];
}

export const SIDES: Side[] = ['lengthM', 'widthM', 'heightM'];
export const SIDE_CONCEPTS: Concept[] = ['length', 'width', 'height', 'depth'];

/** One side of a box, or all three in one cell. `allows` is what else the heading may say. */
export function sizeMeaning(phrase: Phrase, allows: Concept[]): Meaning | undefined {
  if (!phrase.saysOnly(['size', ...SIDE_CONCEPTS, ...allows], { orUnits: true })) return undefined;
  const named = [...new Set(phrase.parts.flatMap((part) => SIDE_CONCEPTS.filter((side) => means(part, [side]))))];
  const depth: Side = named.includes('length') ? (named.includes('width') ? 'heightM' : 'widthM') : 'lengthM';
  const sides = named.map((side) => (side === 'depth' ? depth : (`${side}M` as Side)));
  if (sides.length === 1)
    return { field: sides[0], rank: 5, ...(named[0] === 'depth' && { rank: 4, variant: 'depth' }) };
  if (sides.length === 0 && !phrase.has('size')) return undefined;
  return { field: 'dimensions', rank: 5, sides: [...new Set([...sides, ...SIDES])] };
}

/** The heading is the format's own name for the field, so it means what the format says. */
export function isCanonical(heading: string, field: Field): boolean {
  return [FIELDS[field].heading, field.toLowerCase()].includes(heading.toLowerCase());
}

export const countsWhat = (column: { meaning?: Meaning } | undefined): Counted | undefined => column?.meaning?.of;

export const isPackaging = (of: Counted | undefined): boolean => of === 'carton' || of === 'pallet' || of === 'package';
