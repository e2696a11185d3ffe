/** Metadata is never read, and may hold what cannot be copied to a thread. Anything malformed is left to be refused. */
export function withoutMetadata(problem: unknown): unknown {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  const strip = (entry: unknown): unknown =>
    isRecord(entry) && isRecord(entry.metadata) ? { ...entry, metadata: undefined } : entry;
  const stripAll = (list: unknown): unknown => (Array.isArray(list) ? list.map(strip) : list);
  if (!isRecord(problem)) return problem;
  return strip({ ...problem, shipments: stripAll(problem.shipments), vehicles: stripAll(problem.vehicles) });
}
