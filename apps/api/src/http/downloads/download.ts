import { findRecords, type RecordKind, type Records, refuse, type Session } from '@loadwright/planning';
import { recordId } from '../../graphql/ids.ts';

export type DownloadFormat = 'csv' | 'xlsx' | 'json' | 'pdf';

export interface DownloadRequest<Format extends DownloadFormat> {
  /** Never a stranger's. */
  session: Session;
  /** The node id in the path. */
  id: string;
  format: Format;
  query: URLSearchParams;
}

export interface DownloadFile {
  /** Without its ending. It may hold any text. */
  name: string;
  bytes: Uint8Array;
}

/** A `Refusal` that it throws becomes the HTTP status of its code. */
export type Download<Format extends DownloadFormat> = (request: DownloadRequest<Format>) => Promise<DownloadFile>;

const NOUNS = { Team: 'team', PlanVersion: 'version' } satisfies Partial<Record<RecordKind, string>>;

/** To an outsider, another team's record looks the same as none. */
export async function readableRecord<Kind extends keyof typeof NOUNS>(
  session: Session,
  kind: Kind,
  nodeId: string,
): Promise<Records[Kind]> {
  const [record] = await findRecords(session, kind, [recordId(kind, nodeId)]);
  return record ?? refuse('NOT_FOUND', `There is no such ${NOUNS[kind]}.`);
}
