import type { Shipment } from '@loadwright/db';
import { shipmentSchema } from '@loadwright/solver/browser';
import { z } from 'zod';
import { date, isoDate, metadata, name, optionalText, orNull, tags } from '../input/fields.ts';

const { shape } = shipmentSchema;

/** Quantities take their ranges and defaults from the problem format. */
export const shipmentFields = z
  .object({
    reference: name,
    description: optionalText(2000),
    customer: optionalText(200),
    destination: optionalText(200),
    weightKg: shape.weightKg,
    volumeM3: shape.volumeM3,
    loadingMetres: shape.loadingMetres,
    pieces: shape.pieces,
    splittable: shape.splittable,
    mustLoad: shape.mustLoad,
    priority: shape.priority,
    categories: tags,
    group: optionalText(200),
    requires: tags,
    lengthM: orNull(shape.lengthM),
    widthM: orNull(shape.widthM),
    heightM: orNull(shape.heightM),
    readyDate: orNull(date.optional()),
    dueDate: orNull(date.optional()),
    metadata,
  })
  .refine(({ readyDate, dueDate }) => !(readyDate && dueDate && dueDate < readyDate), {
    path: ['dueDate'],
    error: 'must not be before the ready date',
  });

/** What the solver reads of a shipment, but for its conflicts. */
export interface Cargo {
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
  pieces: number;
  splittable: boolean;
  mustLoad: boolean;
  priority: number;
  categories: string[];
  requires: string[];
  group?: string;
  destination?: string;
  lengthM?: number;
  widthM?: number;
  heightM?: number;
}

export function cargoOf(shipment: Shipment): Cargo {
  const { pieces, splittable, mustLoad, priority, categories, requires } = shipment;
  return {
    weightKg: shipment.weightKg.toNumber(),
    volumeM3: shipment.volumeM3.toNumber(),
    loadingMetres: shipment.loadingMetres.toNumber(),
    pieces,
    splittable,
    mustLoad,
    priority,
    categories,
    requires,
    group: shipment.group ?? undefined,
    destination: shipment.destination ?? undefined,
    lengthM: shipment.lengthM?.toNumber(),
    widthM: shipment.widthM?.toNumber(),
    heightM: shipment.heightM?.toNumber(),
  };
}

/** A stored shipment as the input that would make it. */
export function shipmentAsInput(shipment: Shipment): Record<string, unknown> {
  const { reference, description, customer, readyDate, dueDate, metadata } = shipment;
  const dates = { readyDate: readyDate && isoDate(readyDate), dueDate: dueDate && isoDate(dueDate) };
  return { reference, description, customer, ...cargoOf(shipment), ...dates, metadata };
}

/** The totals of `pieces` of a line's pieces, to the nearest gram, cm³ and mm. */
export function shareOf(
  line: Pick<Cargo, 'weightKg' | 'volumeM3' | 'loadingMetres' | 'pieces'>,
  pieces: number,
): Pick<Cargo, 'weightKg' | 'volumeM3' | 'loadingMetres' | 'pieces'> {
  const share = (total: number, decimals: number): number => Number((total * (pieces / line.pieces)).toFixed(decimals));
  return {
    pieces,
    weightKg: share(line.weightKg, 3),
    volumeM3: share(line.volumeM3, 6),
    loadingMetres: share(line.loadingMetres, 3),
  };
}
