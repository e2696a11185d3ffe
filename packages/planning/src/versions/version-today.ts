import type { Plan, PlanVersion, Shipment, Transaction } from '@loadwright/db';
import { type RecordSource, recordsIn } from '../access/record-source.ts';
import { type Departures, departuresOn } from '../fleet/departures.ts';
import { once } from '../lists/sql-page.ts';
import { remembered } from './remembered.ts';

/** Today's records of what a version loads and uses. Each is read when it is first asked for, and not again. */
export interface VersionToday {
  tx: Transaction;
  version: PlanVersion;
  plan(): Promise<Plan>;
  /** In the order of their ids. */
  shipments(): Promise<Shipment[]>;
  /** By id. */
  vehicles(): Promise<Map<string, VehicleInUse>>;
}

export interface VehicleInUse extends Departures {
  /** How many of them the version uses. */
  units: number;
}

interface Footprint {
  shipmentIds: string[];
  /** One for each load. */
  vehicleIds: string[];
}

export function versionToday(
  tx: Transaction,
  version: PlanVersion,
  source: RecordSource = recordsIn(tx),
): VersionToday {
  const footprint = once(() => footprintOf(tx, version));
  const plan = once(async () => (await source.getAll('Plan', [version.planId]))[0]);
  return {
    tx,
    version,
    plan,
    shipments: once(async () => source.getAll('Shipment', (await footprint()).shipmentIds)),
    vehicles: once(async () => {
      const units = new Map<string, number>();
      for (const id of (await footprint()).vehicleIds) units.set(id, (units.get(id) ?? 0) + 1);
      const departures = await departuresOn(tx, await plan(), [...units.keys()]);
      return new Map([...departures].map(([id, day]) => [id, { ...day, units: units.get(id) ?? 0 }]));
    }),
  };
}

function footprintOf(tx: Transaction, { id }: PlanVersion): Promise<Footprint> {
  async function read(): Promise<Footprint> {
    const [footprint] = await tx.$queryRaw<Footprint[]>`
      SELECT ARRAY(SELECT vehicle_id::text FROM loads WHERE version_id = ${id}::uuid) AS "vehicleIds", ARRAY(
        SELECT shipment_id::text FROM loads JOIN load_lines ON load_id = loads.id
        WHERE version_id = ${id}::uuid GROUP BY load_lines.shipment_id ORDER BY load_lines.shipment_id
      ) AS "shipmentIds"`;
    return footprint;
  }
  return remembered(`footprint ${id}`, read, ({ shipmentIds }) => shipmentIds.length);
}
