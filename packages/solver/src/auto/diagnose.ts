import { hasMinimum, type Item, type Model } from '../compile/model.ts';
import type { Infeasibility } from '../plan/plan.ts';
import type { Run } from '../search/engine.ts';
import { exceededTotal, explainInfeasibility, type Obstacle, scarceFeatures } from '../search/explain-infeasibility.ts';
import { Standing } from '../search/standing.ts';
import { firstPacking } from './construct/first-packings.ts';
import { exhaust } from './exact/exhaust.ts';
import { loadMore } from './overload/load-more.ts';
import { schedule } from './schedule.ts';

const WORK_PER_RULE = 10_000_000;
const WORK_PER_ITEM = 500_000;
/** Each passes over all items, so large problems get fewer. */
const MOST_PROBES = 256;
const MOST_ITEMS_PROBED = 1_000_000;

/** Each rule, and the model without it. */
const WAIVERS: [Obstacle, (model: Model) => Model][] = [
  [
    'MINIMUM_LOAD',
    (model) => ({
      ...model,
      kinds: model.kinds.map((kind) => ({ ...kind, minWeight: 0, minVolume: 0, mustUse: false })),
    }),
  ],
  ['CONFLICT', (model) => withItems(model, () => ({ company: 0 }))],
  ['DESTINATIONS', (model) => withItems(model, () => ({ destinations: [] }))],
  ['NO_FEATURE', (model) => withItems(model, () => ({ needs: 0 }))],
];

/**
 * For a problem that is proven infeasible: which shipments clash, and over which rule. It lets shipments off
 * while the rest provably still clash, and then waives rules until a packing turns up.
 */
export async function diagnose(run: Run): Promise<Infeasibility> {
  if (exceededTotal(run.model)) return explainInfeasibility(run.model);
  const core = await shrink(run);
  let waived = core;
  let standing: Standing | undefined;
  for (const [obstacle, waive] of WAIVERS) {
    if (run.stop.reason()) return explainInfeasibility(core);
    waived = waive(waived);
    standing = await probe(run, waived, WORK_PER_RULE);
    if (standing.best) return explainInfeasibility(core, obstacle === 'NO_FEATURE' ? unmetNeed(core) : obstacle);
  }
  return explainInfeasibility(core, standing?.isInfeasible ? 'NO_ROOM' : undefined);
}

/** Excuses mandatory items: first all that no rule singles out, then halves, quarters and so on, the smallest first. */
async function shrink(run: Run): Promise<Model> {
  let core = run.model;
  const { items } = core;
  let mandatory = [...items.keys()]
    .filter((item) => items[item].mustLoad)
    .sort((a, b) => items[a].fill - items[b].fill);
  async function excuse(some: number[]): Promise<boolean> {
    const excused = new Set(some);
    const smaller = withItems(core, (item) => (excused.has(item) ? { mustLoad: false } : {}));
    if (!(await probe(run, smaller, WORK_PER_ITEM)).isInfeasible) return false;
    core = smaller;
    mandatory = mandatory.filter((item) => !excused.has(item));
    return true;
  }

  const plain = mandatory.filter((item) => items[item].needs === 0 && items[item].company === 0);
  if (plain.length > 0 && plain.length < mandatory.length && !run.stop.reason()) await excuse(plain);
  let probes = Math.min(MOST_PROBES, MOST_ITEMS_PROBED / items.length);
  for (let size = Math.ceil(mandatory.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2))
    for (let start = 0; start < mandatory.length; ) {
      if (probes-- <= 0 || run.stop.reason()) return core;
      if (!(await excuse(mandatory.slice(start, start + size)))) start += size;
    }
  return core;
}

/** Looks for any packing of a model, or a proof that it has none. */
async function probe(run: Run, whole: Model, mostWork: number): Promise<Standing> {
  const needsBallast = whole.kinds.some(hasMinimum);
  const model = { ...whole, items: whole.items.filter(({ mustLoad }) => mustLoad || needsBallast) };
  const standing = new Standing(model);
  const trial = { ...run, model, standing };
  const turns = [firstPacking(trial), loadMore(trial), exhaust(trial, 0)].map((task) => ({ task, share: () => 1 }));
  await schedule(trial, turns, (work) => standing.isInfeasible || standing.best !== undefined || work > mostWork);
  return standing;
}

function unmetNeed(core: Model): Obstacle {
  return scarceFeatures(core).length > 0 ? 'NO_FEATURE' : 'TOO_LONG';
}

function withItems(model: Model, change: (item: number) => Partial<Item>): Model {
  return { ...model, items: model.items.map((item, index) => ({ ...item, ...change(index) })) };
}
