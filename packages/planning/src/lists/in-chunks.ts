const CHUNK_SIZE = 1000;

/** Keeps each statement well below Postgres's limit on parameters, and lets other requests run in between. */
export async function inChunks<Entry, Result>(
  entries: Entry[],
  handle: (chunk: Entry[]) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < entries.length; start += CHUNK_SIZE)
    results.push(await handle(entries.slice(start, start + CHUNK_SIZE)));
  return results;
}
