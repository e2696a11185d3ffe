export interface Named {
  id: string;
  name: string;
  /** Tells it from others of the same name. */
  source?: string;
}

/**
 * Ids for a problem file, by record id. The solver's sentences quote them, so they are the planner's own names:
 * "7", or "7 (monday.csv)" when several shipments are called that.
 */
export function readableIds(records: Named[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { name } of records) uses.set(name, (uses.get(name) ?? 0) + 1);
  const taken = new Set(records.map(({ name }) => name).filter((name) => uses.get(name) === 1));
  const lastCopy = new Map<string, number>();
  return new Map(
    records.map(({ id, name, source }) => {
      if (uses.get(name) === 1) return [id, name];
      const stem = source && source !== name ? `${name} (${source})` : name;
      let copy = lastCopy.get(stem) ?? 1;
      let candidate = stem;
      while (taken.has(candidate)) candidate = `${stem} (${++copy})`;
      lastCopy.set(stem, copy);
      taken.add(candidate);
      return [id, candidate];
    }),
  );
}
