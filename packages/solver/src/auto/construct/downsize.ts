import { Hold } from '../../compile/hold.ts';
import { copiesWithin, idleUnits, type Model, type Packing, sizeOf } from '../../compile/model.ts';

/** Moves each load to the cheapest idle unit that takes it, the dearest loads first. */
export function downsize(model: Model, packing: Packing): Packing {
  const { kinds } = model;
  if (kinds.length === 1) return packing;
  const idle = idleUnits(model, packing);
  const byCost = [...kinds.keys()]
    .filter((kind) => idle[kind] > 0 || !kinds[kind].pinned)
    .sort((a, b) => kinds[a].cost - kinds[b].cost);
  return packing
    .toSorted((a, b) => kinds[b.kind].cost - kinds[a.kind].cost)
    .map((load) => {
      const size = sizeOf(model, load);
      for (const kind of byCost) {
        const { cost, weight, volume, floor } = kinds[kind];
        if (cost >= kinds[load.kind].cost) break;
        if (idle[kind] === 0 || !copiesWithin(size, weight, volume, floor, 1) || !Hold.tryOn(model, kind, load))
          continue;
        idle[kind]--;
        idle[load.kind]++;
        return { kind, items: load.items, copies: load.copies };
      }
      return load;
    });
}
