import type { Shipment, Vehicle } from '../problem/schema.ts';
import { BASE_UNITS, type ByMeasure, type Measure } from './measures.ts';

const NUMBER = new Intl.NumberFormat('en', { maximumFractionDigits: 6 });
const UNITS: ByMeasure<string> = { weight: 'kg', volume: 'm³', loadingMetres: 'loading metres' };
const NAMES_SHOWN = 4;

/** A quantity given in whole base units: "1,250.5 kg". */
export function figure(measure: Measure, baseUnits: number): string {
  return `${NUMBER.format(baseUnits / BASE_UNITS[measure])} ${UNITS[measure]}`;
}

export function counted(count: number, noun: string): string {
  return `${NUMBER.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `"a", "b" and "c"`, cut short when there are many. */
export function named(names: string[]): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `"${name}"`);
  const last = names.length > NAMES_SHOWN ? `${NUMBER.format(names.length - NAMES_SHOWN)} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? '');
}

export function unitName({ vehicle, unit }: { vehicle: string; unit: number }): string {
  return `${vehicle} #${unit}`;
}

/** Only the dimensions that are given: "6 m long, 2.4 m high". */
export function dimensions({ lengthM, widthM, heightM }: Shipment | Vehicle): string {
  return Object.entries({ long: lengthM, wide: widthM, high: heightM })
    .flatMap(([word, metres]) => (metres === undefined ? [] : `${NUMBER.format(metres)} m ${word}`))
    .join(', ');
}
