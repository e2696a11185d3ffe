import { decimal, money, percent } from '../format/figures.ts';
import { UNIT_SYSTEMS } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import type { Figures } from './question.ts';

export type MeasureKey = keyof Figures;

export interface Measure {
  label: string;
  format(value: number): string;
  /** A utilisation: from 0 to 1, and it changes by points. */
  fraction?: boolean;
  /** Left out where more is neither good nor bad. */
  better?: 'higher' | 'lower';
}

const SHORT_TON_KG = 907.18474;

/** Sums are read at a glance, so large ones lose their decimals. The downloads have them all. */
const rounded = (value: number): string => decimal(value, value < 1 ? 3 : value < 10 ? 2 : value < 1000 ? 1 : 0);

export function useMeasures(): Record<MeasureKey, Measure> {
  const { currency, unitSystem } = useTeam();
  const { volume } = UNIT_SYSTEMS[unitSystem];
  const [tonKg, tons, ton] = unitSystem === 'US' ? [SHORT_TON_KG, 'tons', 'ton'] : [1000, 't', 'tonne'];
  const fill = (label: string): Measure => ({ label, format: percent, fraction: true, better: 'higher' });
  const price = (value: number): string => money(value < 1000 ? value : Math.round(value), currency);
  return {
    weightUtilisation: fill('Full by weight'),
    volumeUtilisation: fill('Full by volume'),
    floorUtilisation: fill('Full by floor'),
    loadCount: { label: 'Loads', format: (count) => decimal(count, 1) },
    weightKg: { label: 'Weight', format: (kg) => `${rounded(kg / tonKg)}\u00a0${tons}` },
    volumeM3: { label: 'Volume', format: (m3) => `${rounded(m3 / volume.metric)}\u00a0${volume.symbol}` },
    cost: { label: 'Cost', format: price },
    costPerTonne: { label: `Cost per ${ton}`, format: (cost) => price((cost * tonKg) / 1000), better: 'lower' },
  };
}

/** A dash where no vehicle has a floor length, or a cost. */
export const shown = ({ format }: Measure, value: number | null): string => (value === null ? '–' : format(value));
