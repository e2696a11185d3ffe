import { setImmediate as letOthersRun } from 'node:timers/promises';

/**
 * A long list on its way between threads, as pieces of JSON. Cloning its objects would stall the receiver for as long
 * as that takes; texts are copied at once, and parsed one at a time.
 */
export interface Packed<Entry> {
  pieces: string[];
  /** Never set: it only carries the type. */
  entry?: Entry;
}

const ENTRIES_A_PIECE = 1000;

export function pack<Entry>(entries: Entry[]): Packed<Entry> {
  const pieces: string[] = [];
  for (let start = 0; start < entries.length; start += ENTRIES_A_PIECE)
    pieces.push(JSON.stringify(entries.slice(start, start + ENTRIES_A_PIECE)));
  return { pieces };
}

export async function unpack<Entry>({ pieces }: Packed<Entry>): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const piece of pieces) {
    entries.push(...JSON.parse(piece));
    await letOthersRun();
  }
  return entries;
}
