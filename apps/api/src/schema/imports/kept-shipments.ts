import { type CreatedShipments, recallRecord, recallRecords, type Session } from '@loadwright/planning';

/** New shipments as they are kept for a retry. */
export type KeptShipments = { batchId: string; shipmentIds: string[] };

export function keepShipments({ batch, shipments }: CreatedShipments): KeptShipments {
  return { batchId: batch.id, shipmentIds: shipments.map(({ id }) => id) };
}

export async function recallShipments(session: Session, kept: KeptShipments): Promise<CreatedShipments> {
  return {
    batch: await recallRecord(session, 'Batch', kept.batchId),
    shipments: await recallRecords(session, 'Shipment', kept.shipmentIds),
  };
}
