import type { RecordKind } from '@loadwright/planning';

const ID = /^([A-Za-z]+)_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;
const NO_RECORD = '00000000-0000-0000-0000-000000000000';

export const nodeId = (kind: RecordKind, id: string): string => `${kind}_${id}`;

export function parseNodeId(id: string): { kind: string; id: string } | undefined {
  const match = ID.exec(id);
  return match ? { kind: match[1], id: match[2] } : undefined;
}

/** An id that is malformed or of another type names no record, and is refused like any other that names none. */
export function recordId(kind: RecordKind, id: string): string;
export function recordId(kind: RecordKind, id: string | null | undefined): string | undefined;
export function recordId(kind: RecordKind, id: string | null | undefined): string | undefined {
  if (id === null || id === undefined) return undefined;
  const parsed = parseNodeId(id);
  return parsed?.kind === kind ? parsed.id : NO_RECORD;
}

/** Keeps the difference between a list that is null and one that is left out. */
export function recordIds<Ids extends string[] | null | undefined>(kind: RecordKind, ids: Ids): Ids {
  return (ids ? ids.map((id) => recordId(kind, id)) : ids) as Ids;
}
