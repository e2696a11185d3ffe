import { useState } from 'react';
import { useTeam } from '../shell/session.ts';
import { decimal } from './figures.ts';

/** One kind of quantity, as a team reads it. Calling it formats a metric value. */
export interface Unit {
  (metric: number): string;
  symbol: string;
  /** One of it, in the API's metric unit. */
  metric: number;
  /** To how many decimals of the metric unit it is stored. */
  storedDecimals: number;
}

export interface Units {
  weight: Unit;
  volume: Unit;
  floor: Unit;
  length: Unit;
  /** False when no dimension is given. */
  size(sides: Record<'lengthM' | 'widthM' | 'heightM', number | null>): string | false;
}

function unit(symbol: string, metric: number, decimals: (value: number) => number, storedDecimals = 3): Unit {
  const format = (value: number): string => `${decimal(value / metric, decimals(value / metric))}\u00a0${symbol}`;
  return Object.assign(format, { symbol, metric, storedDecimals });
}

function system(weight: Unit, volume: Unit, floor: Unit, length: Unit): Units {
  return {
    weight,
    volume,
    floor,
    length,
    size({ lengthM, widthM, heightM }) {
      const sides = [lengthM, widthM, heightM];
      const figures = sides.map((side) => (side === null ? '–' : length(side).split('\u00a0')[0]));
      return sides.some((side) => side !== null) && `${figures.join(' × ')} ${length.symbol}`;
    },
  };
}

/** Converted figures show fewer decimals, or the rounding of the stored ones would. */
export const UNIT_SYSTEMS: Record<'METRIC' | 'US', Units> = {
  METRIC: system(
    unit('kg', 1, () => 3),
    unit('m³', 1, (value) => (value < 0.01 ? 6 : 3), 6),
    unit('ldm', 1, () => 3),
    unit('m', 1, () => 3),
  ),
  US: system(
    unit('lb', 0.45359237, (value) => (value < 10 ? 2 : 1)),
    unit('ft³', 0.3048 ** 3, (value) => (value < 1 ? 3 : 2), 6),
    unit('lin ft', 0.3048, () => 2),
    unit('in', 0.0254, () => 1),
  ),
};

/** For the field of a quantity that is typed in the team's units. */
export const measured = (label: string, unit: Unit): { label: string; kind: 'number'; unit: Unit } => ({
  label: `${label} (${unit.symbol})`,
  kind: 'number',
  unit,
});

export const useUnits = (): Units => UNIT_SYSTEMS[useTeam().unitSystem];

/** Those that a form opened with, so that what is typed in kilograms is never saved as pounds. */
export const useFormUnits = (): Units => useState(useUnits())[0];
