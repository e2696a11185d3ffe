export interface DangerousGoodsClass {
  /** What a shipment of this class has among its categories: `IMDG 3`. */
  category: string;
  name: string;
  /** Categories, which may include its own. */
  incompatibleWith: string[];
}

export const DANGEROUS_GOODS_NOTICE =
  'A starting point after the class table of IMDG Code 7.2.4, and no proof of compliance. ' +
  'Rules for single substances, subsidiary hazards and other modes of transport differ: have it checked, and edit it.';

/**
 * Each class, and those from it onwards that it is kept from. Any degree of separation rules out sharing a vehicle.
 * Explosives are kept from each other, because their compatibility groups are not known here.
 */
const CLASSES: [number: string, name: string, keptFrom: string][] = [
  ['1.1', 'Explosives: mass explosion hazard', '1.1 1.2 1.3 1.4 1.5 1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8'],
  ['1.2', 'Explosives: projection hazard', '1.2 1.3 1.4 1.5 1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8'],
  ['1.3', 'Explosives: fire hazard', '1.3 1.4 1.5 1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8'],
  ['1.4', 'Explosives: no significant hazard', '1.4 1.5 1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.2 7 8'],
  ['1.5', 'Very insensitive explosives', '1.5 1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8'],
  ['1.6', 'Extremely insensitive articles', '1.6 2.1 2.2 2.3 3 4.1 4.2 4.3 5.1 5.2 6.1 6.2 7 8'],
  ['2.1', 'Flammable gases', '3 4.1 4.2 4.3 5.1 5.2 6.2 7 8'],
  ['2.2', 'Non-flammable, non-toxic gases', '3 4.2 5.2 6.2 7'],
  ['2.3', 'Toxic gases', '3 4.2 5.2 6.2 7'],
  ['3', 'Flammable liquids', '4.2 4.3 5.1 5.2 6.2 7'],
  ['4.1', 'Flammable solids', '4.2 5.1 5.2 6.2 7 8'],
  ['4.2', 'Spontaneously combustible', '4.3 5.1 5.2 6.1 6.2 7 8'],
  ['4.3', 'Dangerous when wet', '5.1 5.2 6.2 7 8'],
  ['5.1', 'Oxidising substances', '5.2 6.1 6.2 7 8'],
  ['5.2', 'Organic peroxides', '6.1 6.2 7 8'],
  ['6.1', 'Toxic substances', '6.2'],
  ['6.2', 'Infectious substances', '7 8'],
  ['7', 'Radioactive material', '8'],
  ['8', 'Corrosive substances', ''],
  ['9', 'Miscellaneous dangerous goods', ''],
];

const categoryOf = (number: string): string => `IMDG ${number}`;
const PAIRS = new Set(
  CLASSES.flatMap(([number, , keptFrom]) => keptFrom.split(' ').map((other) => `${number} ${other}`)),
);

export const DANGEROUS_GOODS_CLASSES: DangerousGoodsClass[] = CLASSES.map(([number, name]) => ({
  category: categoryOf(number),
  name,
  incompatibleWith: CLASSES.map(([other]) => other)
    .filter((other) => PAIRS.has(`${number} ${other}`) || PAIRS.has(`${other} ${number}`))
    .map(categoryOf),
}));
