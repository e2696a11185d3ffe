import { POUND } from '../../fields/units.ts';
import type { ListedLoad, LoadingList } from './loading-list.ts';

/** One kind of quantity, as a team reads it. */
export interface Measure {
  key: 'weightKg' | 'volumeM3' | 'loadingMetres';
  capacity: 'maxWeightKg' | 'maxVolumeM3' | 'maxLoadingMetres';
  name: string;
  symbol: string;
  /** One of it, in the metric unit. */
  metric: number;
  /** All that the stored figure has. */
  decimals: number;
}

const WEIGHT = { key: 'weightKg', capacity: 'maxWeightKg', name: 'Weight' } as const;
const VOLUME = { key: 'volumeM3', capacity: 'maxVolumeM3', name: 'Volume' } as const;
const FLOOR = { key: 'loadingMetres', capacity: 'maxLoadingMetres', name: 'Floor' } as const;

export const MEASURES: Record<LoadingList['team']['unitSystem'], Measure[]> = {
  METRIC: [
    { ...WEIGHT, symbol: 'kg', metric: 1, decimals: 3 },
    { ...VOLUME, symbol: 'm³', metric: 1, decimals: 6 },
    { ...FLOOR, symbol: 'ldm', metric: 1, decimals: 3 },
  ],
  US: [
    { ...WEIGHT, symbol: 'lb', metric: POUND, decimals: 2 },
    { ...VOLUME, symbol: 'ft³', metric: 0.3048 ** 3, decimals: 3 },
    { ...FLOOR, symbol: 'lin ft', metric: 0.3048, decimals: 2 },
  ],
};

/** Floor length only where some cargo has any. */
export function measuresOf({ team, loads, left }: LoadingList): Measure[] {
  const floor = [loads, left].some((parts) => parts.some(({ loadingMetres }) => loadingMetres > 0));
  return MEASURES[team.unitSystem].filter(({ key }) => floor || key !== 'loadingMetres');
}

export const converted = (value: number, { metric, decimals }: Measure): number =>
  Number((value / metric).toFixed(decimals));

/** Of the rated capacity, to a thousandth; one that is not full never rounds up to full. Null without a limit. */
export function fillOf(load: ListedLoad, { key, capacity }: Measure): number | null {
  const rated = load[capacity];
  if (!rated) return null;
  return Math.min(Math.round((load[key] / rated) * 1000), load[key] < rated ? 999 : 1000) / 1000;
}
