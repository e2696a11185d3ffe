import type { Hold } from '../compile/hold.ts';
import { leftBehind, type Packing } from '../compile/model.ts';
import type { Encoding } from './encoding.ts';
import { packingOf } from './fitness.ts';

/** Fills the gaps that are too small for a whole batch with single copies. It changes the holds. */
export function topUp({ model, genes, tiers }: Encoding, holds: Hold[]): Packing {
  const left = leftBehind(model, packingOf(holds));
  const batched = tiers.flat().flatMap((position) => (genes[position].copies > 1 ? genes[position].item : []));
  const going = holds.filter((hold) => hold.reachesMinimum());
  for (const item of new Set(batched))
    for (let at = 0; at < going.length && left[item] > 0; at++) {
      const copies = going[at].roomFor(item, left[item]);
      if (copies > 0) going[at].add(item, copies);
      left[item] -= copies;
    }
  return packingOf(holds);
}
