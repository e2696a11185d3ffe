import { useSearchParams } from 'next/navigation';
import { type Enum, graphql, type ResultOf } from '../api/graphql.ts';
import type { Period } from './periods.ts';

export const FIGURES = graphql(`
  fragment HistoryFigures on UtilisationRow {
    loadCount weightKg volumeM3 weightUtilisation volumeUtilisation floorUtilisation cost costPerTonne
  }
`);
export type Figures = ResultOf<typeof FIGURES>;

export const FULLEST_BY: Record<Enum<'LoadMeasure'>, string> = { WEIGHT: 'payload', VOLUME: 'space', FLOOR: 'floor' };
export const BOUNDS = ['minWeightPercent', 'maxWeightPercent', 'minVolumePercent', 'maxVolumePercent'] as const;

export interface Filter extends Partial<Record<(typeof BOUNDS)[number], number>> {
  vehicleId?: string;
  plannerId?: string;
  /** Empty for cargo that has none. */
  destination?: string;
  customer?: string;
  fullestBy?: Enum<'LoadMeasure'>;
}

/** The variables of every query of the page. */
export interface Question extends Period {
  teamId: string;
  filter: Filter;
}

/** A URL drops an empty parameter, and no name is only a space. */
export const NONE = ' ';

export function useFilter(): Filter {
  const parameters = useSearchParams();
  const given = (name: string): string | undefined => parameters.get(name) || undefined;
  const measure = Object.keys(FULLEST_BY).find((key) => key === given('fullestBy'));
  const bounds = BOUNDS.flatMap((name) =>
    /^(\d\d?|100)$/.test(`${given(name)}`) ? [[name, Number(given(name))]] : [],
  );
  return {
    vehicleId: given('vehicleId'),
    plannerId: given('plannerId'),
    destination: given('destination')?.trim(),
    customer: given('customer')?.trim(),
    fullestBy: measure as Filter['fullestBy'],
    ...Object.fromEntries(bounds),
  };
}

type Values = Record<string, string | number | null | undefined>;

const present = (values: Values): string[][] =>
  Object.entries(values).flatMap(([name, value]) =>
    value === null || value === undefined ? [] : [[name, `${value}`]],
  );

/** The page with the same question, narrowed. */
export function historyUrl({ from, to, filter }: Question, narrowing: Values): string {
  const values = { from, to, ...filter, ...Object.fromEntries(present(narrowing)) };
  return `/history?${new URLSearchParams(present(values).map(([name, value]) => [name, value || NONE]))}`;
}

export function downloadPath({ teamId, from, to, filter }: Question, file: string, own: Values = {}): string {
  return `teams/${teamId}/${file}?${new URLSearchParams(present({ from, to, ...filter, ...own }))}`;
}
