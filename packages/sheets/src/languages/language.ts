import type { NamedUnit } from '../fields/units.ts';

/** What a word of a heading can stand for. A word may be listed under several: "G.W." is `gross` and `weight`. */
export type Concept =
  // What is measured
  | 'weight'
  | 'gross'
  | 'net'
  | 'volume'
  | 'floor'
  | 'palletSpaces'
  | 'size'
  | 'length'
  | 'width'
  | 'height'
  | 'depth'
  // Of how much
  | 'total'
  | 'per'
  | 'each'
  | 'unit'
  // What is counted
  | 'quantity'
  /** A `quantity` word that only counts what it stands beside: "number of". */
  | 'howMany'
  | 'piece'
  | 'carton'
  /** A `carton` word that is also used of heavy wooden ones. */
  | 'crate'
  | 'pallet'
  | 'package'
  | 'plural'
  | 'contents'
  // What names a line
  | 'reference'
  | 'consignment'
  | 'order'
  | 'item'
  | 'serial'
  | 'number'
  | 'name'
  | 'goods'
  | 'description'
  // Where and when
  | 'customer'
  | 'destination'
  | 'place'
  | 'date'
  | 'ready'
  | 'due'
  // Rules
  | 'priority'
  | 'mustLoad'
  | 'splittable'
  | 'group'
  | 'categories'
  | 'hazard'
  | 'class'
  | 'requires'
  | 'conflictsWith'
  | 'pinnedTo'
  | 'metadata'
  // Vehicles
  | 'vehicle'
  | 'type'
  | 'payload'
  | 'capacity'
  | 'max'
  | 'min'
  | 'share'
  | 'cost'
  | 'available'
  | 'features'
  | 'stops'
  /** Makes a quantity one that is not planned with, as in "tare weight". */
  | 'other'
  /** Makes a unit a multiple of itself, as in "1000 kg". */
  | 'scale'
  /** Marks a list from the US, where a weight without a unit is not likely to be in kilograms. */
  | 'american'
  /** Changes nothing. */
  | 'filler';

/** What a whole cell, or the start of one, can say. */
export type CellWord = 'yes' | 'no' | 'nothing' | 'unlimited' | 'about' | 'total' | 'note' | 'weekday' | 'currency';

/**
 * Spellings, parted by commas. Case and accents do not matter, and "ä" also matches "ae". Write a break wherever one may
 * be: "g w" matches G.W., G/W and GW. Compounds need no entry of their own if their parts have one.
 */
type Spellings = string;

export interface Language {
  headings: Partial<Record<Concept, Spellings>>;
  units: Partial<Record<NamedUnit, Spellings>>;
  cells: Partial<Record<CellWord, Spellings>>;
  /** From January. The first three letters or more of a name are enough. */
  months?: Spellings[];
  /** From the lowest, which is priority 0. */
  priorities?: Spellings[];
}
