import { hasMinimum, type Item, type Model } from '../compile/model.ts';
import type { Infeasibility } from '../plan/plan.ts';
import type { Run } from '../search/engine.ts';
import { exceededTotal, explainInfeasibility, type Obstacle } from '../search/explain-infeasibility.ts';
import { Standing } from '../search/standing.ts';
import { firstPacking } from './construct/first-packings.ts';
import { exhaust } from './exact/exhaust.ts';
import { loadMore } from './overload/load-more.ts';
import { schedule } from './schedule.ts';

const WORK_PER_RULE = 10_000_000;
const WORK_PER_ITEM = 500_000;
const MOST_ITEMS_TRIED = 64;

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
 * For a problem that is proven infeasible: which shipments clash, and over which rule. It lets shipments off one by
 * one while the rest provably still clash, and then waives rules until a packing turns up.
 */
export async function diagnose(run: Run): Promise<Infeasibility> {
  let core = run.model;
  if (exceededTotal(core)) return explainInfeasibility(core);
  const mandatory = [...core.items.keys()].filter((item) => core.items[item].mustLoad);
  if (mandatory.length <= MOST_ITEMS_TRIED)
    for (const excused of mandatory.sort((a, b) => core.items[a].fill - core.items[b].fill)) {
      const smaller = withItems(core, (item) => (item === excused ? { mustLoad: false } : {}));
      if ((await probe(run, smaller, WORK_PER_ITEM)).isInfeasible) core = smaller;
    }

  let waived = core;
  let standing: Standing | undefined;
  for (const [obstacle, waive] of WAIVERS) {
    waived = waive(waived);
    standing = await probe(run, waived, WORK_PER_RULE);
    if (standing.best) return explainInfeasibility(core, obstacle === 'NO_FEATURE' ? unmetNeed(core) : obstacle);
  }
  return explainInfeasibility(core, standing?.isInfeasible ? 'NO_ROOM' : undefined);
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

function unmetNeed({ items, problem }: Model): Obstacle {
  const requiresFeature = ({ mustLoad, sources }: Item): boolean =>
    mustLoad && sources.some(({ lines }) => lines.some((line) => problem.shipments[line].requires.length > 0));
  return items.some(requiresFeature) ? 'NO_FEATURE' : 'TOO_LONG';
}

function withItems(model: Model, change: (item: number) => Partial<Item>): Model {
  return { ...model, items: model.items.map((item, index) => ({ ...item, ...change(index) })) };
}
