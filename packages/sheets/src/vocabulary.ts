/** The words that headings are made of. Names and units are in lower case, with nothing between their words. */

/** How many of the problem format's units one of each unit is. */
export type Units = Record<string, number>;

const spelled = (factor: number, ...spellings: string[]): Units =>
  Object.fromEntries(spellings.map((spelling) => [spelling, factor]));

// "Ton" is missing on purpose: it is 907, 1,000 or 1,016 kg.
const WEIGHT: Units = {
  ...spelled(1, 'kg', 'kgs', 'kilograms'),
  ...spelled(0.001, 'g', 'grams'),
  ...spelled(1000, 't', 'tonnes'),
  ...spelled(0.45359237, 'lb', 'lbs', 'pounds'),
};
const VOLUME: Units = {
  ...spelled(1, 'm3', 'cbm', 'cubicmetres', 'cubicmeters'),
  ...spelled(0.001, 'l', 'litres', 'liters'),
  ...spelled(0.028316846592, 'ft3', 'cuft', 'cubicfeet'),
};
const LENGTH: Units = {
  ...spelled(1, 'm', 'metres', 'meters'),
  ...spelled(0.01, 'cm'),
  ...spelled(0.001, 'mm'),
  ...spelled(0.0254, 'in', 'inches'),
  ...spelled(0.3048, 'ft', 'feet'),
};

export interface FieldWords {
  /** The heading that messages recommend. */
  heading: string;
  names: string[];
  /** For a quantity. Its heading is a name followed by one of these. */
  units?: Units;
}

const words = (heading: string, ...names: string[]): FieldWords => ({
  heading,
  names: [heading.replaceAll('_', ''), ...names],
});

export const FIELDS = {
  id: words('reference', 'id', 'ref', 'shipment', 'shipmentid', 'shipmentref', 'shipmentreference', 'shipmentno'),
  description: words('description', 'goods'),
  weightKg: { heading: 'weight_kg', names: ['weight', 'grossweight', ''], units: WEIGHT },
  volumeM3: { heading: 'volume_m3', names: ['volume', 'vol', ''], units: VOLUME },
  loadingMetres: {
    heading: 'loading_metres',
    names: ['loadingmetres', 'loadingmeters', 'ldm'],
    units: spelled(1, '', 'm', 'ldm'),
  },
  pieces: words('pieces', 'pcs', 'qty', 'quantity'),
  splittable: words('splittable'),
  mustLoad: words('must_load', 'mandatory'),
  priority: words('priority'),
  conflictsWith: words('conflicts_with', 'conflicts'),
  categories: words('categories', 'category'),
  group: words('group'),
  destination: words('destination'),
  requires: words('requires'),
  lengthM: { heading: 'length_m', names: ['length'], units: LENGTH },
  widthM: { heading: 'width_m', names: ['width'], units: LENGTH },
  heightM: { heading: 'height_m', names: ['height'], units: LENGTH },
  pinnedTo: words('pinned_to'),
  metadata: words('metadata'),
  customer: words('customer'),
  readyDate: words('ready_date', 'ready'),
  dueDate: words('due_date', 'due'),
} satisfies Record<string, FieldWords>;

export type Field = keyof typeof FIELDS;

export const REQUIRED_FIELDS: Field[] = ['id', 'weightKg', 'volumeM3'];

/** Fields that hold the total of a line, as opposed to the size of one piece. */
export const TOTALLED_FIELDS: Field[] = ['weightKg', 'volumeM3', 'loadingMetres'];

/** Beside these, packing lists give weights for one piece as often as for the line. */
export const LOOSE_COUNT_NAMES = ['qty', 'quantity'];

export const YES = ['yes', 'y', 'true', '1', 'x'];
export const NO = ['no', 'n', 'false', '0'];
export const TOTAL_ROW_LABEL = /^(?:grand |sub-? ?)?(?:totals?|sum):?$/i;
