import { findRecords, type RecordKind, type Records } from '../access/find-records.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { inChunks } from '../lists/in-chunks.ts';

/** The records that the first request made, as they are now and in the order of their ids here. */
export async function recallRecords<Kind extends RecordKind>(
  session: Session,
  kind: Kind,
  ids: string[],
): Promise<Records[Kind][]> {
  const chunks = await inChunks(ids, (chunk) => findRecords(session, kind, chunk));
  const found = new Map<string, Records[Kind]>();
  for (const chunk of chunks) for (const record of chunk) found.set(record.id, record);
  const gone = 'The first request with this idempotency key succeeded, but what it made has since been deleted.';
  return ids.map((id) => found.get(id) ?? refuse('NOT_FOUND', gone, ['idempotencyKey']));
}

export async function recallRecord<Kind extends RecordKind>(
  session: Session,
  kind: Kind,
  id: string,
): Promise<Records[Kind]> {
  return (await recallRecords(session, kind, [id]))[0];
}
