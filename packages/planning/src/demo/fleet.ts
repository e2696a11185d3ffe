import type { VehicleInput } from '../fleet/create-vehicle.ts';

type Figures = [maxWeightKg: number, maxVolumeM3: number, lengthM: number, heightM: number];

const truck = (name: string, figures: Figures, terms: Partial<VehicleInput>): VehicleInput => {
  const [maxWeightKg, maxVolumeM3, lengthM, heightM] = figures;
  const deck = { maxLoadingMetres: lengthM, lengthM, widthM: 2.45, heightM };
  return { name, maxWeightKg, maxVolumeM3, ...deck, volumeFactor: 0.92, maxDestinations: 3, ...terms };
};

export const FLEET = {
  curtainsider: truck('13.6 m curtainsider', [24_500, 90, 13.6, 2.7], { count: 2, cost: 780 }),
  mega: truck('Mega trailer', [23_500, 100, 13.6, 3], { count: 1, cost: 840 }),
  reefer: truck('Reefer trailer', [22_000, 84, 13.3, 2.6], {
    count: 1,
    cost: 990,
    features: ['chilled'],
    maxDestinations: 1,
  }),
  rigid: truck('18 t rigid', [9500, 48, 7.8, 2.5], { count: 2, cost: 470 }),
  light: truck('7.5 t rigid', [2800, 33, 6.1, 2.26], { count: 1, cost: 310 }),
  hired: truck('Hired curtainsider', [24_500, 90, 13.6, 2.7], { cost: 1120 }),
} satisfies Record<string, VehicleInput>;

export type VehicleKind = keyof typeof FLEET;

export const KEPT_APART = [{ first: 'chemicals', second: 'food' }];
