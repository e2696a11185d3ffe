import type { Concept } from '../languages/language.ts';
import { firstMatch, type Meaning, type Rule, sizeMeaning } from './meaning.ts';
import type { Phrase } from './phrase.ts';

const OF_VEHICLE: Concept[] = ['vehicle', 'per', 'each', 'goods', 'item'];
const RATING: Concept[] = [...OF_VEHICLE, 'max', 'min', 'capacity', 'payload', 'net'];

const RULES: Rule[] = [
  [['name'], ['vehicle', 'type'], { field: 'id', rank: 9 }],
  [['reference'], ['vehicle', 'number'], { field: 'id', rank: 10 }],
  [['stops'], ['max', 'quantity', 'number'], { field: 'maxDestinations', rank: 5 }],
  [['available'], ['vehicle', 'quantity', 'number'], { field: 'count', rank: 6 }],
  [['quantity'], ['vehicle', 'max', 'piece'], { field: 'count', rank: 5 }],
  [['vehicle'], ['type', 'number'], { field: 'id', rank: 8 }],
  [['type'], [], { field: 'id', rank: 7 }],
  [['description'], ['vehicle'], { field: 'id', rank: 6 }],
  [['cost'], [...OF_VEHICLE, 'available'], { field: 'cost', rank: 5 }],
  [['features'], ['vehicle'], { field: 'features', rank: 5 }],
  [['metadata'], [], { field: 'metadata', rank: 5 }],
  [['share', 'volume'], ['max'], { field: 'volumeFactor', rank: 5 }],
  [['share', 'weight'], ['max'], { field: 'weightFactor', rank: 5 }],
  [['share', 'payload'], ['max'], { field: 'weightFactor', rank: 5 }],
];

export function vehicleMeaning(phrase: Phrase): Meaning | undefined {
  return firstMatch(RULES, phrase) ?? ratingMeaning(phrase) ?? sizeMeaning(phrase, [...RATING, 'weight']);
}

/** A gross or total weight includes the vehicle itself, so it is never taken for the payload. */
function ratingMeaning(phrase: Phrase): Meaning | undefined {
  const only = (...concepts: Concept[]): boolean => phrase.saysOnly([...RATING, ...concepts], { orUnits: true });
  const least = phrase.has('min');
  if (phrase.has('floor')) return only('floor') && !least ? { field: 'maxLoadingMetres', rank: 5 } : undefined;
  if (phrase.has('volume') || phrase.namesUnit('volume'))
    return only('volume', 'total') ? { field: least ? 'minVolumeM3' : 'maxVolumeM3', rank: 5 } : undefined;
  const rated = phrase.has('payload', 'capacity', 'max');
  const isWeight = phrase.has('weight', 'payload', 'capacity') || phrase.namesUnit('weight');
  if (!isWeight || phrase.has('gross', 'size') || !only('weight')) return undefined;
  return {
    field: least ? 'minWeightKg' : 'maxWeightKg',
    rank: phrase.has('payload') ? 7 : rated ? 6 : 5,
    unsure: !rated && !least && phrase.has('weight'),
  };
}
