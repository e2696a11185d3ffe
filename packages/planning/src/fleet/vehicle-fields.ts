import type { Vehicle } from '@loadwright/db';
import { LIMITS, vehicleSchema } from '@loadwright/solver/browser';
import { z } from 'zod';
import { metadata, name, orNull, tags, wholeNumber } from '../input/fields.ts';

const { shape } = vehicleSchema;
const SMALLEST = 0.001;
const ABOVE_ZERO = `must be at least ${SMALLEST}`;
const UNREACHABLE = 'is more than the vehicle may carry';
/** The problem format has its own words for a negative number. */
const negativeOrUsable = (value: number): boolean => value < 0 || value >= SMALLEST;

/** Ranges and defaults come from the problem format. A vehicle that could never carry anything is a typing error. */
export const vehicleFields = z
  .object({
    name,
    maxWeightKg: shape.maxWeightKg.refine(negativeOrUsable, ABOVE_ZERO),
    maxVolumeM3: shape.maxVolumeM3.refine(negativeOrUsable, ABOVE_ZERO),
    maxLoadingMetres: orNull(shape.maxLoadingMetres),
    count: orNull(wholeNumber(0, LIMITS.unitsPerVehicle).optional()),
    cost: orNull(shape.cost),
    weightFactor: shape.weightFactor.refine(negativeOrUsable, 'must be at least 0.1%'),
    volumeFactor: shape.volumeFactor.refine(negativeOrUsable, 'must be at least 0.1%'),
    minWeightKg: shape.minWeightKg,
    minVolumeM3: shape.minVolumeM3,
    features: tags,
    lengthM: orNull(shape.lengthM),
    widthM: orNull(shape.widthM),
    heightM: orNull(shape.heightM),
    maxDestinations: orNull(shape.maxDestinations),
    metadata,
  })
  .refine((fields) => reachable(fields.minWeightKg, fields.maxWeightKg * fields.weightFactor), {
    path: ['minWeightKg'],
    error: UNREACHABLE,
  })
  .refine((fields) => reachable(fields.minVolumeM3, fields.maxVolumeM3 * fields.volumeFactor), {
    path: ['minVolumeM3'],
    error: UNREACHABLE,
  });

/** What the solver reads of a vehicle, but for its count. */
export interface Hold {
  maxWeightKg: number;
  maxVolumeM3: number;
  weightFactor: number;
  volumeFactor: number;
  minWeightKg: number;
  minVolumeM3: number;
  features: string[];
  maxLoadingMetres?: number;
  cost?: number;
  lengthM?: number;
  widthM?: number;
  heightM?: number;
  maxDestinations?: number;
}

export function holdOf(vehicle: Vehicle): Hold {
  return {
    maxWeightKg: vehicle.maxWeightKg.toNumber(),
    maxVolumeM3: vehicle.maxVolumeM3.toNumber(),
    weightFactor: vehicle.weightFactor.toNumber(),
    volumeFactor: vehicle.volumeFactor.toNumber(),
    minWeightKg: vehicle.minWeightKg.toNumber(),
    minVolumeM3: vehicle.minVolumeM3.toNumber(),
    features: vehicle.features,
    maxLoadingMetres: vehicle.maxLoadingMetres?.toNumber(),
    cost: vehicle.cost?.toNumber(),
    lengthM: vehicle.lengthM?.toNumber(),
    widthM: vehicle.widthM?.toNumber(),
    heightM: vehicle.heightM?.toNumber(),
    maxDestinations: vehicle.maxDestinations ?? undefined,
  };
}

/** A stored vehicle as the input that would make it. */
export function vehicleAsInput(vehicle: Vehicle): Record<string, unknown> {
  return { name: vehicle.name, count: vehicle.count, ...holdOf(vehicle), metadata: vehicle.metadata };
}

function reachable(minimum: number, usable: number): boolean {
  return minimum === 0 || minimum <= Number(usable.toFixed(6));
}
