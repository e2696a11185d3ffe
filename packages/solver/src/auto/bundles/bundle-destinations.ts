import { append } from '../../append.ts';
import { takes } from '../../compile/hold.ts';
import { addSize, copiesWithin, DIMENSIONS, type Item, type Model, type Packing } from '../../compile/model.ts';

const NOTHING = { weight: 0, volume: 0, floor: 0, fill: 0, worth: 0, pieces: 0, shipments: 0, count: 1, sources: [] };

/** A coarser model in which goods for one destination move together. Each of its packings is one of the original. */
export interface Bundling {
  model: Model;
  unbundle(packing: Packing): Packing;
}

interface Bundle {
  item: Item;
  /** The original items, all of whose copies are in one copy of the bundle. Undefined for an item left as it was. */
  members?: number[];
  first: number;
}

/** Undefined when there is nothing to bundle. A bundle fits the roomiest unit that suits it. */
export function bundleDestinations(model: Model): Bundling | undefined {
  const { items, kinds, rounding } = model;
  if (items.every(({ destinations }) => destinations.length === 0) || DIMENSIONS.some((by) => rounding[by] > 0))
    return undefined;
  const alike = new Map<string, number[]>();
  items.forEach(({ destinations, level, mustLoad, company, needs }, item) => {
    const isLoner = destinations.length === 0 || model.conflicts.clashesWithAny(company, [company]);
    append(alike, isLoner ? `${item}` : `${destinations} ${level} ${mustLoad} ${company} ${needs}`, item);
  });

  const bundles = [...alike.values()].flatMap((members) => {
    const [roomiest] = kinds
      .filter((kind) => takes(model, kind, items[members[0]]))
      .sort((a, b) => b.weight * b.volume - a.weight * a.volume);
    const fits = (item: Item): boolean => copiesWithin(item, roomiest.weight, roomiest.volume, roomiest.floor, 1) > 0;
    const made: Bundle[] = [];
    let open: Required<Bundle> | undefined;
    for (const first of members.sort((a, b) => items[b].fill * items[b].count - items[a].fill * items[a].count)) {
      const grown = open && joined(open.item, items[first]);
      const alone = joined({ ...items[first], ...NOTHING }, items[first]);
      if (open && grown && fits(grown)) {
        open.item = grown;
        open.members.push(first);
      } else if (fits(alone)) {
        open = { item: alone, members: [first], first };
        made.push(open);
      } else made.push({ item: items[first], first });
    }
    return made;
  });
  if (bundles.length === items.length) return undefined;

  return {
    model: { ...model, items: bundles.map(({ item }) => item) },
    unbundle: (packing) =>
      packing.map((load) => ({
        kind: load.kind,
        items: load.items.flatMap((bundle) => bundles[bundle].members ?? bundles[bundle].first),
        copies: load.items.flatMap(
          (bundle, at) => bundles[bundle].members?.map((item) => items[item].count) ?? load.copies[at],
        ),
      })),
  };
}

function joined(bundle: Item, item: Item): Item {
  const sum = { ...bundle };
  addSize(sum, item, item.count);
  for (const key of ['fill', 'worth', 'pieces', 'shipments'] as const) sum[key] += item[key] * item.count;
  return sum;
}
