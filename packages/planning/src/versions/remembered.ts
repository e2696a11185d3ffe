import { LRUCache } from 'lru-cache';

/** Counted in lines of cargo, each of which takes about a kilobyte. */
const CAPACITY = 30_000;
/** One huge plan must not push out all the others. */
const LARGEST = 5000;

const memory = new LRUCache<string, object>({ maxSize: CAPACITY, maxEntrySize: LARGEST });

/**
 * Keeps the latest used of what the database lets nobody change: frozen problems, and versions' contents. No server
 * can hold a wrong copy of those. Callers share what they get, and so must not change it either.
 */
export async function remembered<Value extends object>(
  key: string,
  read: () => Promise<Value>,
  linesIn: (value: Value) => number,
): Promise<Value> {
  const known = memory.get(key) as Value | undefined;
  if (known) return known;
  const value = await read();
  memory.set(key, value, { size: linesIn(value) + 1 });
  return value;
}

/** The same for the rows of several parents. `read` gets only the ids that are not known. */
export async function rememberedRows<Row>(
  kind: string,
  parentIds: string[],
  parentColumn: keyof Row,
  read: (parentIds: string[]) => Promise<Row[]>,
): Promise<Row[]> {
  const known = parentIds.map((id) => memory.get(`${kind} ${id}`) as Row[] | undefined);
  const missing = new Map<string, Row[]>(parentIds.flatMap((id, place) => (known[place] ? [] : [[id, []]])));
  const fresh = missing.size > 0 ? await read([...missing.keys()]) : [];
  for (const row of fresh) missing.get(row[parentColumn] as string)?.push(row);
  if (fresh.length < LARGEST)
    for (const [id, rows] of missing) memory.set(`${kind} ${id}`, rows, { size: rows.length + 1 });
  return parentIds.flatMap((id, place) => known[place] ?? missing.get(id) ?? []);
}
