import { type PlanVersion, Prisma, type Transaction } from '@loadwright/db';
import type { Limit, Reason } from '@loadwright/solver/browser';
import { readInPages } from '../lists/read-in-pages.ts';

interface Amounts {
  pieces: number;
  weightKg: number;
  volumeM3: number;
  loadingMetres: number;
}

export interface ExportedLoad extends Amounts {
  id: string;
  /** Its vehicle's id in the problem file, which is the vehicle's name unless two share it. */
  vehicle: string;
  unit: number;
  maxWeightKg: number;
  maxVolumeM3: number;
  maxLoadingMetres: number | null;
  cost: number | null;
  bindingLimit: Limit;
}

interface ExportedLine extends Amounts {
  /** Its shipment's id in the problem file, which is the reference unless two share it. */
  shipment: string;
  reference: string;
  description: string | null;
  customer: string | null;
  destination: string | null;
  /** Of the whole shipment. */
  allPieces: number;
  categories: string[];
  requires: string[];
}

export interface ExportedLoadLine extends ExportedLine {
  loadId: string;
  shipmentId: string;
  /** Those that did not leave when the version was dispatched. */
  shortPieces: number;
}

export interface ExportedLeftLine extends ExportedLine {
  reason: Reason;
  message: string;
}

const LINE = Prisma.sql`
  frozen.entry->>'id' AS shipment, line.reference, line.description, line.customer, line.destination, line.pieces,
  line.weight_kg::float8 AS "weightKg", line.volume_m3::float8 AS "volumeM3",
  line.loading_metres::float8 AS "loadingMetres",
  coalesce(frozen.entry#>'{metadata,whole,pieces}', frozen.entry->'pieces')::int AS "allPieces",
  frozen.entry->'categories' AS categories, frozen.entry->'requires' AS requires`;
const LOAD_ORDER = Prisma.sql`loads.vehicle_name, loads.vehicle_id, loads.unit`;

/**
 * Gives each row its record's entry in the problem, which the database takes apart so that this process need not.
 * It is a look-up and no join, since Postgres cannot know how long a JSON list is, and may pick a quadratic join.
 */
function withFrozen({ problemId }: PlanVersion, list: 'shipments' | 'vehicles', recordId: string): Prisma.Sql {
  return Prisma.sql`CROSS JOIN LATERAL (
    SELECT (
      SELECT jsonb_object_agg(entry#>>'{metadata,recordId}', entry - 'description' - 'conflictsWith')
      FROM frozen_problems, jsonb_array_elements(document->${list}::text) AS entry WHERE id = ${problemId}::uuid
    )->${Prisma.raw(recordId)}::text AS entry OFFSET 0
  ) AS frozen`;
}

export function exportedLoads(tx: Transaction, version: PlanVersion): Promise<ExportedLoad[]> {
  const query = Prisma.sql`
    SELECT id::text, frozen.entry->>'id' AS vehicle, unit, pieces::float8, weight_kg::float8 AS "weightKg",
      volume_m3::float8 AS "volumeM3", loading_metres::float8 AS "loadingMetres",
      max_weight_kg::float8 AS "maxWeightKg", max_volume_m3::float8 AS "maxVolumeM3",
      max_loading_metres::float8 AS "maxLoadingMetres", cost::float8, binding_limit AS "bindingLimit"
    FROM loads ${withFrozen(version, 'vehicles', 'loads.vehicle_id')}
    WHERE version_id = ${version.id}::uuid ORDER BY ${LOAD_ORDER}`;
  return readInPages(tx, query);
}

export function exportedLoadLines(tx: Transaction, version: PlanVersion): Promise<ExportedLoadLine[]> {
  const query = Prisma.sql`
    SELECT ${LINE}, loads.id::text AS "loadId", line.shipment_id::text AS "shipmentId",
      coalesce(shortfalls.pieces, 0) AS "shortPieces"
    FROM loads JOIN load_lines AS line ON line.load_id = loads.id
    ${withFrozen(version, 'shipments', 'line.shipment_id')}
    LEFT JOIN shortfalls ON shortfalls.load_id = line.load_id AND shortfalls.shipment_id = line.shipment_id
    WHERE loads.version_id = ${version.id}::uuid ORDER BY ${LOAD_ORDER}, line.shipment_id`;
  return readInPages(tx, query);
}

export function exportedLeftLines(tx: Transaction, version: PlanVersion): Promise<ExportedLeftLine[]> {
  const query = Prisma.sql`
    SELECT ${LINE}, reason, message
    FROM left_lines AS line ${withFrozen(version, 'shipments', 'line.shipment_id')}
    WHERE line.version_id = ${version.id}::uuid ORDER BY line.shipment_id`;
  return readInPages(tx, query);
}
