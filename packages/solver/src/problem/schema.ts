import { z } from 'zod';
import { LIMITS } from './limits.ts';

export const FORMAT_VERSION = 1;

const missingOr =
  (message: string) =>
  (issue: { input?: unknown }): string =>
    issue.input === undefined ? 'is required' : message;

const atMost = (limit: number): string => `must be at most ${limit.toLocaleString('en')}`;

const quantity = (limit: number): z.ZodNumber =>
  z
    .number({ error: missingOr('must be a finite number') })
    .min(0, 'must not be negative')
    .max(limit, atMost(limit));

const whole = (least: number, limit: number): z.ZodNumber =>
  z
    .number({ error: missingOr('must be a whole number') })
    .int('must be a whole number')
    .min(least, least === 0 ? 'must not be negative' : `must be at least ${least}`)
    .max(limit, atMost(limit));

const text = z.string({ error: missingOr('must be text') });
const name = text.min(1, 'must not be empty');
const names = z.array(name, 'must be a list of texts').default([]);
const flag = z.boolean('must be true or false').default(false);
const share = quantity(1);
const metres = quantity(LIMITS.lengthM);
const metadata = z
  .record(z.string(), z.unknown(), 'must be an object')
  .optional()
  .describe("The caller's own object. It is never read.");

export const pinSchema = z.strictObject({
  vehicle: name.describe('The id of a vehicle.'),
  unit: whole(1, LIMITS.unitsPerVehicle).default(1).describe('Which unit of it, numbered from 1.'),
  pieces: whole(1, LIMITS.piecesPerShipment).optional().describe('At least this many pieces. Default: all.'),
});

export const shipmentSchema = z.strictObject({
  id: name.describe('Unique among the shipments.'),
  description: text.optional(),
  weightKg: quantity(LIMITS.weightKg).describe('Total weight of the line.'),
  volumeM3: quantity(LIMITS.volumeM3).describe('Total volume of the line.'),
  loadingMetres: metres.default(0).describe('Floor length of the line. A Euro pallet is 0.4.'),
  pieces: whole(1, LIMITS.piecesPerShipment).default(1).describe('Handling units, which share the totals equally.'),
  splittable: flag.describe('Its pieces may go on several vehicles, or partly stay.'),
  mustLoad: flag.describe('Every piece is loaded, or there is no plan.'),
  priority: whole(0, LIMITS.priority).default(0).describe('A higher level is filled before any lower one counts.'),
  conflictsWith: names.describe('Ids of shipments that it never travels with. One side is enough.'),
  categories: names.describe('See incompatibleCategories.'),
  group: name.optional().describe('Lines of one group all travel on one vehicle, or all stay.'),
  destination: name.optional().describe('See maxDestinations.'),
  requires: names.describe('Features that its vehicle must have.'),
  lengthM: metres.optional().describe('Of one piece, which may be turned on the floor.'),
  widthM: metres.optional().describe('Of one piece.'),
  heightM: metres.optional().describe('Of one piece, which stays upright.'),
  pinnedTo: z.array(pinSchema, 'must be a list of pins').default([]).describe('Units that its pieces must be on.'),
  metadata,
});

export const vehicleSchema = z.strictObject({
  id: name.describe('Unique among the vehicles.'),
  maxWeightKg: quantity(LIMITS.weightKg).describe('Rated payload.'),
  maxVolumeM3: quantity(LIMITS.volumeM3).describe('Rated volume.'),
  maxLoadingMetres: metres.optional().describe('Floor length. Default: no limit.'),
  count: whole(0, LIMITS.unitsPerVehicle)
    .nullable()
    .default(1)
    .describe('Units available. Null is as many as needed, for the cost goal only.'),
  cost: quantity(LIMITS.cost)
    .optional()
    .describe('Of using one unit. Given for every vehicle or for none. Default: 1.'),
  weightFactor: share.default(1).describe('Usable share of the rated payload.'),
  volumeFactor: share.default(1).describe('Usable share of the rated volume.'),
  minWeightKg: quantity(LIMITS.weightKg).default(0).describe('A unit carries at least this, or stays empty.'),
  minVolumeM3: quantity(LIMITS.volumeM3).default(0).describe('A unit carries at least this, or stays empty.'),
  features: names.describe('What it offers, such as "chilled".'),
  lengthM: metres.optional().describe('Inside. Default: no limit.'),
  widthM: metres.optional().describe('Inside. Default: no limit.'),
  heightM: metres.optional().describe('Inside. Default: no limit.'),
  maxDestinations: whole(1, LIMITS.shipments).optional().describe('Different destinations on one unit.'),
  metadata,
});

/** The shape of a problem. Rules that span entries, such as unique ids, are in `cross-checks.ts`. */
export const problemSchema = z.strictObject(
  {
    formatVersion: z.literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}`).default(FORMAT_VERSION),
    goal: z
      .enum(['fill', 'cost'], 'must be "fill" or "cost"')
      .default('fill')
      .describe('Fill a given fleet, or load everything at least cost.'),
    weightShare: share.default(0.5).describe('1 counts only weight in the fill measure, 0 only volume.'),
    incompatibleCategories: z
      .array(z.tuple([name, name], 'must be a pair of categories'), 'must be a list of pairs')
      .default([])
      .describe('Pairs of categories that never share a vehicle.'),
    shipments: z.array(shipmentSchema, { error: missingOr('must be a list') }).max(LIMITS.shipments),
    vehicles: z.array(vehicleSchema, { error: missingOr('must be a list') }).max(LIMITS.vehicleKinds),
    metadata,
  },
  'must be an object',
);

/** A problem as a caller writes it: keys with defaults may be left out. */
export type ProblemInput = z.input<typeof problemSchema>;
export type ShipmentInput = z.input<typeof shipmentSchema>;
export type VehicleInput = z.input<typeof vehicleSchema>;

/** A problem with its defaults filled in. It is itself a valid input. */
export type Problem = z.output<typeof problemSchema>;
export type Shipment = z.output<typeof shipmentSchema>;
export type Vehicle = z.output<typeof vehicleSchema>;
export type Pin = z.output<typeof pinSchema>;
export type Goal = Problem['goal'];
