import { createHash } from 'node:crypto';

/** The same for requests that differ only in the order of their keys. */
export function hashOfRequest(userId: string, name: string, input: object): string {
  return createHash('sha256')
    .update(JSON.stringify([userId, name, input], inOrder))
    .digest('hex');
}

function inOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
