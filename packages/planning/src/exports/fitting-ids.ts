import { type Named, readableIds } from '../runs/readable-ids.ts';

const LONGEST_NAME = 200;
const LONGEST_STEM = 180;

/** As `readableIds`, but each short enough to be imported as a reference or a name. */
export function fittingIds(records: Named[]): Map<string, string> {
  const ids = readableIds(records);
  const overlong = [...ids].filter(([, name]) => name.length > LONGEST_NAME);
  const taken = new Set(overlong.length > 0 ? ids.values() : []);
  let copy = 1;
  for (const [id, name] of overlong) {
    const stem = name.slice(0, LONGEST_STEM).replace(/\p{Surrogate}$/u, '');
    while (taken.has(`${stem}… (${copy})`)) copy++;
    ids.set(id, `${stem}… (${copy++})`);
  }
  return ids;
}
