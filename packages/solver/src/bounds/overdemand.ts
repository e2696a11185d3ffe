import { addSize, DIMENSIONS, type Item, type Kind, largestRoom, type Model, type Size } from '../compile/model.ts';

const MOST_CLASSES = 64;
/** Items over a half, a third and a quarter of the roomiest unit are counted. */
const PARTS = [2, 3, 4];
/** Covers float error where totals pass 2⁵³. */
export const MARGIN = 1 + 1e-14;

/** Whether the mandatory items of some need, or the large ones by their number alone, exceed the units for them. */
export function isOverdemanded(model: Model): boolean {
  const mandatory = model.items.filter(({ mustLoad }) => mustLoad);
  if (mandatory.length === 0) return false;
  const classes = [...new Set(mandatory.map(({ needs }) => needs))].filter((needs) => needs !== 0);
  const exceedsItsKinds = (needs: number): boolean =>
    exceededDimension(
      mandatory.filter((item) => item.needs === needs),
      model.kinds.filter(({ vehicle }) => model.suitability.suits(needs, vehicle)),
      MARGIN,
    ) !== undefined;
  return classes.slice(0, MOST_CLASSES).some(exceedsItsKinds) || hasTooManyLarge(model, mandatory);
}

/** A dimension in which the items together are more than `margin` times the room of the kinds. */
export function exceededDimension(items: Item[], kinds: Kind[], margin: number): keyof Size | undefined {
  const [demand, room] = [0, 1].map(() => ({ weight: 0, volume: 0, floor: 0 }));
  for (const item of items) addSize(demand, item, item.count);
  for (const kind of kinds) addSize(room, kind, kind.units);
  return DIMENSIONS.find((by) => demand[by] > room[by] * margin);
}

function hasTooManyLarge(model: Model, mandatory: Item[]): boolean {
  const room = largestRoom(model);
  return DIMENSIONS.some((by) =>
    PARTS.some((parts) => {
      const large = mandatory.filter((item) => item[by] > room[by] / parts);
      if (large.length === 0) return false;
      const least = large.reduce((size, item) => Math.min(size, item[by]), Infinity);
      const places = model.kinds.reduce(
        (sum, kind) => (kind[by] < least ? sum : sum + kind.units * Math.floor(kind[by] / least)),
        0,
      );
      return large.reduce((sum, { count }) => sum + count, 0) > places;
    }),
  );
}
