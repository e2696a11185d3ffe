import type { Shipment, Vehicle } from '../problem/schema.ts';
import { CM3_PER_M3, GRAMS_PER_KG, MM_PER_M, toCm3, toGrams, toMm, usableShare } from '../problem/units.ts';
import { Amount } from './amount.ts';

/** The quantities that add up on a vehicle. */
export const MEASURES = ['weight', 'volume', 'loadingMetres'] as const;
export type Measure = (typeof MEASURES)[number];
export type ByMeasure<T> = Record<Measure, T>;

export const BASE_UNITS: ByMeasure<number> = { weight: GRAMS_PER_KG, volume: CM3_PER_M3, loadingMetres: MM_PER_M };

/** Some or all pieces of a shipment. */
export interface Lot {
  shipment: Shipment;
  pieces: number;
}

/** In base units. No limit is `Infinity`. */
export interface Capacity {
  vehicle: Vehicle;
  rated: ByMeasure<number>;
  usable: ByMeasure<number>;
  minimum: ByMeasure<number>;
}

export function capacityOf(vehicle: Vehicle): Capacity {
  const weight = toGrams(vehicle.maxWeightKg);
  const volume = toCm3(vehicle.maxVolumeM3);
  const loadingMetres = toMm(vehicle.maxLoadingMetres ?? Infinity);
  return {
    vehicle,
    rated: { weight, volume, loadingMetres },
    usable: {
      weight: usableShare(weight, vehicle.weightFactor),
      volume: usableShare(volume, vehicle.volumeFactor),
      loadingMetres,
    },
    minimum: { weight: toGrams(vehicle.minWeightKg), volume: toCm3(vehicle.minVolumeM3), loadingMetres: 0 },
  };
}

export function amountsOf(lots: Lot[]): ByMeasure<Amount> {
  const amounts = { weight: new Amount(), volume: new Amount(), loadingMetres: new Amount() };
  for (const { shipment, pieces } of lots) {
    amounts.weight.add(toGrams(shipment.weightKg), pieces, shipment.pieces);
    amounts.volume.add(toCm3(shipment.volumeM3), pieces, shipment.pieces);
    amounts.loadingMetres.add(toMm(shipment.loadingMetres), pieces, shipment.pieces);
  }
  return amounts;
}

export function destinationsOf(lots: Lot[]): Set<string> {
  const destinations = new Set<string>();
  for (const { shipment } of lots) if (shipment.destination !== undefined) destinations.add(shipment.destination);
  return destinations;
}

/** Upright, turned on the floor if need be. */
export function fitsInside(shipment: Shipment, vehicle: Vehicle): boolean {
  const length = toMm(shipment.lengthM ?? 0);
  const width = toMm(shipment.widthM ?? 0);
  const floorLength = toMm(vehicle.lengthM ?? Infinity);
  const floorWidth = toMm(vehicle.widthM ?? Infinity);
  return (
    toMm(shipment.heightM ?? 0) <= toMm(vehicle.heightM ?? Infinity) &&
    Math.max(length, width) <= Math.max(floorLength, floorWidth) &&
    Math.min(length, width) <= Math.min(floorLength, floorWidth)
  );
}

export function missingFeatures(shipment: Shipment, vehicle: Vehicle): string[] {
  return shipment.requires.filter((feature) => !vehicle.features.includes(feature));
}
