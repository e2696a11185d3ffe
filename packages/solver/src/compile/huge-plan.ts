import { LIMITS } from '../problem/limits.ts';
import { ProblemError } from '../problem/problem-error.ts';
import { takes } from './hold.ts';
import { copiesWithin, DIMENSIONS, largestRoom, leftBehind, type Model, totalSize } from './model.ts';

/** A short problem can ask for a vast plan: ten million pieces, one to a vehicle. Throws a `ProblemError` for that. */
export function refuseHugePlan(model: Model): void {
  const { items, kinds } = model;
  if (kinds.reduce((sum, { units }) => sum + units, 0) <= LIMITS.loads) return;
  const demand = totalSize(model, leftBehind(model, []));
  const byTotals = DIMENSIONS.map((by) => demand[by] / largestRoom(model)[by]);
  let byOneItem = 0;
  for (const item of items) {
    if (item.count === 1) continue;
    const fitting = kinds.map((kind) =>
      takes(model, kind, item) ? copiesWithin(item, kind.weight, kind.volume, kind.floor, item.count) : 0,
    );
    byOneItem = Math.max(byOneItem, item.count / fitting.reduce((most, copies) => Math.max(most, copies)));
  }
  const least = Math.ceil(Math.max(byOneItem, ...byTotals));
  if (least <= LIMITS.loads) return;
  const [needed, limit] = [least, LIMITS.loads].map((count) => count.toLocaleString('en'));
  throw new ProblemError([
    { path: 'shipments', message: `would fill at least ${needed} vehicles; the limit is ${limit} in one plan` },
  ]);
}
