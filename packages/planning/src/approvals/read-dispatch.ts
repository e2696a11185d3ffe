import type { LoadLine } from '@loadwright/db';
import type { Session } from '../access/session.ts';

/** With the pieces that stayed, and their share of the line. */
export type ShortfallLine = Omit<LoadLine, 'teamId'> & { versionId: string };

export interface Dispatch {
  versionId: string;
  dispatchedById: string;
  dispatchedAt: Date;
  comment: string | null;
}

export function dispatchesOf({ db }: Session, versionIds: string[]): Promise<Dispatch[]> {
  return db.$queryRaw`
    SELECT subject_id::text AS "versionId", actor_id::text AS "dispatchedById", events.created_at AS "dispatchedAt",
      details->>'comment' AS comment
    FROM plan_versions JOIN audit_events AS events ON events.plan_id = plan_versions.plan_id AND subject_id = plan_versions.id
    WHERE plan_versions.id = ANY(${versionIds}::uuid[]) AND action = 'version.dispatched'`;
}

export function shortfallsOf({ db }: Session, versionIds: string[]): Promise<ShortfallLine[]> {
  return db.$queryRaw`
    SELECT version_id::text AS "versionId", load_id::text AS "loadId", shipment_id::text AS "shipmentId",
      reference, description, customer, destination, stayed.pieces,
      stayed.weight_kg AS "weightKg", stayed.volume_m3 AS "volumeM3", stayed.loading_metres AS "loadingMetres"
    FROM shortfall_lines AS stayed JOIN loads ON loads.id = load_id
    WHERE version_id = ANY(${versionIds}::uuid[]) ORDER BY load_id, shipment_id`;
}
