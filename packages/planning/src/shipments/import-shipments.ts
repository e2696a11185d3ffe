import { act } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { isoDate } from '../input/fields.ts';
import { addShipments, type CreatedShipments, type NewShipments } from './create-shipments.ts';

export interface ImportedFile extends Pick<NewShipments, 'shipments'> {
  fileName: string;
  fileHash: string;
  allowRepeat: boolean;
}

/** A file's shipments as a new batch. The same file twice would double its cargo, so that must be asked for. */
export function importShipments(session: Session, teamId: string, file: ImportedFile): Promise<CreatedShipments> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { fileName, fileHash, allowRepeat, shipments } = file;
    const earlier = await work.tx.batch.findFirst({
      where: { teamId, fileHash, shipments: { some: { cancelledAt: null } } },
      orderBy: { id: 'desc' },
    });
    if (earlier && !allowRepeat) {
      const when = isoDate(earlier.createdAt);
      refuse('CONFLICT', `This file was already imported on ${when}, as "${earlier.name}".`, ['allowRepeat']);
    }
    return addShipments(work, { batchName: fileName, shipments }, fileHash);
  });
}
