import type { VehicleInput } from './schema.ts';

export interface VehiclePreset {
  /** Short enough to type: `40hc`. */
  code: string;
  name: string;
  vehicle: Omit<VehicleInput, 'id'>;
}

/** Boxes never fill a whole hold. */
const USABLE_VOLUME = 0.85;

function preset(
  code: string,
  name: string,
  [maxWeightKg, maxVolumeM3]: [number, number],
  inside?: [lengthM: number, widthM: number, heightM: number],
  more: Partial<VehicleInput> = {},
): VehiclePreset {
  const size = inside && { lengthM: inside[0], widthM: inside[1], heightM: inside[2] };
  return { code, name, vehicle: { maxWeightKg, maxVolumeM3, volumeFactor: USABLE_VOLUME, ...size, ...more } };
}

const reefer = { features: ['chilled'] };

/** Carriers' typical figures. Real units differ, so these are starting points. */
export const VEHICLE_PRESETS: readonly VehiclePreset[] = [
  preset('20ft', '20 ft container', [28_180, 33.2], [5.89, 2.34, 2.38]),
  preset('40ft', '40 ft container', [26_730, 67.7], [12.03, 2.34, 2.38]),
  preset('40hc', '40 ft high cube', [26_540, 76.3], [12.03, 2.34, 2.69]),
  preset('45hc', '45 ft high cube', [25_660, 85.9], [13.56, 2.34, 2.69]),
  preset('20rf', '20 ft reefer', [27_400, 27], [5.44, 2.28, 2.18], reefer),
  preset('40rf', '40 ft reefer', [25_680, 57.8], [11.59, 2.28, 2.18], reefer),
  preset('curtainsider', '13.6 m curtainsider', [24_500, 90], [13.6, 2.45, 2.7], { maxLoadingMetres: 13.6 }),
  preset('53ft', '53 ft dry van', [20_400, 110], [16, 2.5, 2.74], { maxLoadingMetres: 16 }),
  preset('7.5t', '7.5 t rigid', [2800, 33], [6.1, 2.4, 2.26], { maxLoadingMetres: 6.1 }),
  preset('cn6.8', 'China 6.8 m truck', [7000, 30]),
  preset('cn9.6', 'China 9.6 m truck', [15_000, 50]),
  preset('cn13', 'China 13 m truck', [30_000, 75]),
  preset('cn17.5', 'China 17.5 m truck', [30_000, 125]),
  // As in the source paper, which fills all of it.
  preset('tbj10', 'TBJ10 rail container', [10_000, 16.81], undefined, { volumeFactor: 1 }),
];
