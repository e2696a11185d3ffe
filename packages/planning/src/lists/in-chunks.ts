/** Keeps each statement well below Postgres's limit on parameters, and lets other requests run in between. */
export async function inChunks<Entry, Result>(
  entries: Entry[],
  handle: (chunk: Entry[]) => Promise<Result>,
  size = 1000,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < entries.length; start += size)
    results.push(await handle(entries.slice(start, start + size)));
  return results;
}
