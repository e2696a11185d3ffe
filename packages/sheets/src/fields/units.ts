export type Measure = 'weight' | 'volume' | 'length';

export interface UnitFacts {
  label: string;
  measure: Measure;
  /** How many kilograms, cubic metres or metres it is. */
  factor: number;
}

export const POUND = 0.45359237;

export const UNITS = {
  kg: { label: 'kg', measure: 'weight', factor: 1 },
  g: { label: 'g', measure: 'weight', factor: 0.001 },
  t: { label: 'metric tonnes', measure: 'weight', factor: 1000 },
  lb: { label: 'lb', measure: 'weight', factor: POUND },
  oz: { label: 'oz', measure: 'weight', factor: POUND / 16 },
  'short-ton': { label: 'US short tons', measure: 'weight', factor: 2000 * POUND },
  'long-ton': { label: 'UK long tons', measure: 'weight', factor: 2240 * POUND },
  m3: { label: 'm³', measure: 'volume', factor: 1 },
  l: { label: 'litres', measure: 'volume', factor: 0.001 },
  cm3: { label: 'cm³', measure: 'volume', factor: 1e-6 },
  ft3: { label: 'cu ft', measure: 'volume', factor: 0.028316846592 },
  in3: { label: 'cu in', measure: 'volume', factor: 0.000016387064 },
  m: { label: 'm', measure: 'length', factor: 1 },
  cm: { label: 'cm', measure: 'length', factor: 0.01 },
  mm: { label: 'mm', measure: 'length', factor: 0.001 },
  in: { label: 'inches', measure: 'length', factor: 0.0254 },
  ft: { label: 'feet', measure: 'length', factor: 0.3048 },
} as const satisfies Record<string, UnitFacts>;

export type Unit = keyof typeof UNITS;

export const unitsOf = (measure: Measure): Unit[] =>
  (Object.keys(UNITS) as Unit[]).filter((unit) => UNITS[unit].measure === measure);

export const TONS = ['t', 'short-ton', 'long-ton'] as const satisfies Unit[];

/** A unit as a sheet names it. A "ton" is any of `TONS`. */
export type NamedUnit = Unit | 'ton';

export const measureOf = (unit: NamedUnit): Measure => (unit === 'ton' ? 'weight' : UNITS[unit].measure);
