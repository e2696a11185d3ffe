import { measureOf } from '../fields/units.ts';
import type { Concept } from '../languages/language.ts';
import { type Counted, firstMatch, type Meaning, type Rule, SIDE_CONCEPTS, sizeMeaning } from './meaning.ts';
import { means, type Phrase } from './phrase.ts';

const PACKAGING = ['carton', 'pallet', 'package'] as const;
const AMOUNT: Concept[] = [...PACKAGING, 'piece', 'total', 'per', 'each', 'unit', 'goods', 'item'];
const LINE: Concept[] = ['consignment', 'order', 'serial'];
/** As in "Pickup weight" or "发货数量". */
const MOVED: Concept[] = ['ready', 'due'];
const NAMED: Concept[] = ['number', 'reference'];

/** Of a weight or volume that is called neither gross nor net. */
export const PLAIN_RANK = 5;

const RULES: Rule[] = [
  [['reference'], ['number', 'consignment', 'goods'], { field: 'id', rank: 10 }],
  [['consignment'], ['number'], { field: 'id', rank: 9, variant: 'consignment' }],
  [['order'], [...NAMED, 'customer', 'consignment'], { field: 'id', rank: 8 }],
  [['customer', 'number'], [], { field: 'customer', rank: 1 }],
  [['reference', 'customer'], ['number'], { field: 'id', rank: 7 }],
  [['description'], ['goods', 'item', 'name', 'size', 'consignment'], { field: 'description', rank: 5 }],
  [['name', 'customer'], [], { field: 'customer', rank: 6 }],
  [['name'], ['goods', 'item'], { field: 'description', rank: 3 }],
  [['serial'], ['number', 'item'], { field: 'id', rank: 2, variant: 'serial' }],
  [['item'], [...NAMED, 'goods', 'customer'], { field: 'id', rank: 5, variant: 'item' }],
  [['goods', 'number'], [], { field: 'id', rank: 5, variant: 'item' }],
  [['number'], [], { field: 'id', rank: 3, variant: 'serial' }],
  [['goods'], ['type'], { field: 'description', rank: 4 }],
  [['customer'], [], { field: 'customer', rank: 5 }],
  [['destination'], ['place', 'name', 'customer'], { field: 'destination', rank: 5 }],
  [['customer', 'place'], [], { field: 'destination', rank: 4 }],
  [['ready'], ['date', 'goods'], { field: 'readyDate', rank: 5 }],
  [['due'], ['date'], { field: 'dueDate', rank: 5 }],
  [['place'], [], { field: 'destination', rank: 1, variant: 'place' }],
  [['categories'], ['goods', 'item', 'name'], { field: 'categories', rank: 5 }],
  ...(
    ['priority', 'mustLoad', 'splittable', 'group', 'requires', 'conflictsWith', 'pinnedTo', 'metadata'] as const
  ).map((field): Rule => [[field], [], { field, rank: 5 }]),
];

export function shipmentMeaning(phrase: Phrase): Meaning | undefined {
  if (phrase.has('hazard') && phrase.saysOnly(['hazard', 'class', 'categories', 'type', 'goods', 'item']))
    return { field: 'hazardClass', rank: 5 };
  if (phrase.has('other', 'cost', 'share', 'max', 'min', 'capacity', 'payload')) return undefined;
  return firstMatch(RULES, phrase) ?? quantityMeaning(phrase) ?? countMeaning(phrase);
}

function quantityMeaning(phrase: Phrase): Meaning | undefined {
  const scope = scopeOf(phrase);
  if (phrase.has('floor', 'palletSpaces')) {
    if (!phrase.saysOnly(['floor', 'palletSpaces', 'quantity', ...AMOUNT, ...LINE], { orUnits: true }))
      return undefined;
    const spaces = !phrase.has('floor');
    return { field: 'loadingMetres', rank: spaces ? 1 : 5, ...scope, ...(spaces && { variant: 'palletSpaces' }) };
  }
  const isVolume = phrase.has('volume') || phrase.namesUnit('volume');
  const isWeight = phrase.has('weight') || phrase.namesUnit('weight') || (!isVolume && phrase.has('gross', 'net'));
  // "Maße" and "Masse" fold to one word.
  const isSize =
    phrase.has('size') && (phrase.namesUnit('length') || phrase.has('length') || phrase.parts.length === 1);
  if ((!isWeight && !isVolume) || (isSize && !isVolume && !phrase.namesUnit('weight'))) {
    const size = sizeMeaning(phrase, [...AMOUNT, 'weight', 'gross', 'net']);
    const ofGoods = phrase.has('item', 'goods', 'net') && !phrase.has(...PACKAGING);
    return size && { ...size, of: scope.of, rank: size.rank + (phrase.has(...PACKAGING) ? 2 : ofGoods ? -2 : 0) };
  }
  // A volumetric weight, or a density.
  if (
    (isWeight && isVolume) ||
    (isWeight && phrase.parts.some((part) => means(part, ['size']) && !means(part, ['weight'])))
  )
    return undefined;

  if (isWeight && isForEachLength(phrase)) return undefined;

  const known: Concept[] = ['weight', 'volume', 'gross', 'net', 'size', 'scale', 'quantity', ...AMOUNT, ...LINE];
  const unsure = !phrase.saysOnly([...known, ...MOVED, ...(isVolume ? SIDE_CONCEPTS : [])], { orUnits: true });
  const [gross, net] = [phrase.has('gross'), phrase.has('net')];
  const variant = net ? (gross ? 'netAndGross' : 'net') : undefined;
  const rank = (gross ? PLAIN_RANK + 2 : net ? PLAIN_RANK - 3 : PLAIN_RANK) - (unsure ? 1 : 0);
  return { field: isWeight ? 'weightKg' : 'volumeM3', rank, ...scope, variant, unsure };
}

/** As in "kg/m" or "g/m²". */
const isForEachLength = ({ parts }: Phrase): boolean =>
  parts.some((part, index) => {
    const follows = index > 0 && (means(parts[index - 1], ['per']) || (part.afterSlash && parts[index - 1].term?.unit));
    return follows && part.term?.unit && measureOf(part.term.unit) === 'length';
  });

/** For how much a figure is, as far as its heading says. */
export function scopeOf(phrase: Phrase): Pick<Meaning, 'basis' | 'of'> {
  const of: Counted | undefined =
    PACKAGING.find((kind) => phrase.has(kind)) ?? (phrase.has('piece', 'item') ? 'goods' : undefined);
  const one = phrase.parts.some((part, index) => {
    const before = phrase.parts[index - 1];
    const afterPer = part.afterSlash || (before !== undefined && means(before, ['per']));
    return afterPer && means(part, [...PACKAGING, 'piece', 'each', 'item']);
  });
  if (one) return { basis: 'piece', of };
  if (phrase.has('total', ...LINE)) return { basis: 'line' };
  // "Unit: kg" names the unit, and "Unit weight" one piece.
  const each = phrase.parts.some(
    (part, index) => means(part, ['each']) && !(means(part, ['unit']) && phrase.parts[index + 1]?.term?.unit),
  );
  return each || (of && !phrase.has('plural', 'item')) ? { basis: 'piece', of } : {};
}

const COUNT_RANKS: Record<Counted, number> = { package: 8, carton: 9, pallet: 7, piece: 3, goods: 2 };

function countMeaning(phrase: Phrase): Meaning | undefined {
  const words: Concept[] = [...AMOUNT, 'quantity', 'contents', 'number', 'reference', ...LINE];
  if (phrase.has('quantity', 'plural') && !phrase.has('date')) words.push(...MOVED);
  const unsure = !phrase.saysOnly(words);
  // A quantity that went unnoticed would let weights per piece pass for those of the line.
  if (
    unsure &&
    !(phrase.has('quantity') && phrase.parts.every((part) => !part.term || means(part, [...words, 'filler'])))
  )
    return undefined;
  const packaging = PACKAGING.find((kind) => phrase.has(kind));
  const { parts } = phrase;
  const holds = parts.some(
    (part, index) =>
      means(part, [...PACKAGING]) &&
      index > 0 &&
      (means(parts[index - 1], ['per']) ||
        (part.afterSlash && !means(parts[index - 1], [packaging ?? 'carton', 'number']) && !isTranslated(phrase))),
  );
  if (holds || phrase.has('contents')) return { field: 'pieces', rank: 0, variant: 'contents', of: packaging };
  const numbered = phrase.indexOf(...NAMED);
  if (packaging && numbered >= phrase.indexOf(packaging))
    return { field: 'id', rank: 4, variant: 'packageNumber', of: packaging };
  if (!packaging && numbered > phrase.indexOf('piece', 'quantity')) return undefined;
  const isLoose = phrase.has('quantity') && !(phrase.has('piece') && phrase.has('howMany'));
  const of = packaging ?? (isLoose ? 'goods' : phrase.has('piece') ? 'piece' : undefined);
  // "Carton pcs" may be what one carton holds.
  const merit =
    (phrase.has('total') ? 0.5 : 0) - (packaging && phrase.has('piece') && !phrase.has('plural') ? 0.25 : 0);
  return of && { field: 'pieces', of, rank: unsure ? 1 : COUNT_RANKS[of] + merit, unsure };
}

/** The slash of "件数/Packages" parts two languages. */
function isTranslated({ parts }: Phrase): boolean {
  const isLatin = (index: number): boolean => /[a-z]/.test(parts[index].letters);
  return parts.every(({ afterSlash }, index) => !afterSlash || index === 0 || isLatin(index) !== isLatin(index - 1));
}
