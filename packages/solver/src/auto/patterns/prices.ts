import { usableUnits } from '../../bounds/usable-units.ts';
import { fillOf, hasMinimum, type Model } from '../../compile/model.ts';
import type { Stage } from '../../search/stage.ts';
import type { Standing } from '../../search/standing.ts';

/** A stage as the choice of how often to use each possible load. */
export interface Covering {
  model: Model;
  stage: Stage;
  /** The items that can matter to it. */
  items: number[];
  /** With minimum loads, any item may be needed as ballast, and none may be counted twice. */
  hasMinimums: boolean;
  /** For each kind: what a unit adds to the objective, and the most units that a better packing could use. */
  costs: number[];
  units: number[];
  /** Packings with a higher objective are of no interest. */
  ceiling: number;
}

/** Prices of the covering's rows. Any prices give a valid bound; those of its linear programme give the best. */
export interface Duals {
  /** For each item, of one copy. */
  items: Float64Array;
  /** For each level with an allowance, of one unit of worth. Never negative. */
  levels: Map<number, number>;
}

/** A bound, and the prices that show how far above it each choice takes a packing. */
export interface Prices extends Duals {
  covering: Covering;
  bound: number;
  /** For each kind, a profit that no load exceeds, less its cost. */
  margins: number[];
}

/** `best` is the objective of the best packing so far. */
export function coveringOf(model: Model, stage: Stage, best: number): Covering {
  const hasMinimums = model.kinds.some(hasMinimum);
  const items = [...model.items.keys()].filter(
    (item) =>
      hasMinimums ||
      stage.penalty[item] > 0 ||
      stage.required[item] > 0 ||
      stage.allowances.has(model.items[item].level),
  );
  const copies = items.reduce((sum, item) => sum + model.items[item].count, 0);
  const costs = model.kinds.map(({ cost }) => (stage.isCost ? cost : 0));
  const affordable = (cost: number): number => (cost > 0 ? Math.floor((best + stage.tolerance) / cost) : Infinity);
  const units = usableUnits(model).map((most, kind) => Math.min(most, Math.max(1, copies), affordable(costs[kind])));
  return { model, stage, items, hasMinimums, costs, units, ceiling: Infinity };
}

/** What leaving one copy costs at these prices; `Infinity` when none may be left. */
export function leavingCost({ model, stage }: Covering, { levels }: Pick<Duals, 'levels'>, item: number): number {
  const { count, level, worth } = model.items[item];
  return stage.required[item] === count ? Infinity : stage.penalty[item] + (levels.get(level) ?? 0) * worth;
}

/** About what one load adds to the objective, or takes off it. */
export function usualLoad({ model, stage, costs }: Covering): number {
  if (stage.isCost) return Math.max(...costs) || 1;
  const isFill = stage.entry >= 0 && stage.entry < model.levels;
  return (isFill && Math.max(...model.kinds.map((kind) => fillOf(model, kind)))) || 1;
}

/** Of all the items, less what the allowances let off. It errs low by more than floats can. */
export function worthOf({ model, stage, items }: Covering, duals: Duals): number {
  const terms = [
    ...items.map((item) => duals.items[item] * model.items[item].count),
    ...[...duals.levels].map(([level, price]) => -price * (stage.allowances.get(level) ?? 0)),
  ];
  return terms.reduce((sum, term) => sum + term - Math.abs(term) * 1e-14, 0);
}

/** How much reduced cost a packing may have and still beat the best. */
export function gapOf({ bound, covering: { stage, ceiling } }: Prices, standing: Standing): number {
  if (standing.stage !== stage) return 0;
  const target = standing.stageValue - Math.max(stage.step - stage.tolerance / 2, stage.tolerance);
  return Math.max(0, Math.min(target, ceiling + stage.tolerance / 2) - bound);
}

/**
 * The Lagrangian bound. It rests only on `mostProfit`, a true limit on the profit of any load of each kind, and on no
 * item being priced above its leaving cost. So no error of the linear programme can make it wrong.
 */
export function priceBound(covering: Covering, duals: Duals, mostProfit: number[]): Prices {
  const { model, stage, costs, units } = covering;
  const worth = worthOf(covering, duals);
  const marginsAt = (scale: number): number[] =>
    model.kinds.map(({ mustUse }, kind) => Math.max(mustUse ? -Infinity : 0, scale * mostProfit[kind] - costs[kind]));
  const boundAt = (scale: number): number =>
    marginsAt(scale).reduce((sum, margin, kind) => sum - margin * units[kind], scale * worth);
  // Farley's bound: prices scaled down until a kind makes no profit. Penalties do not scale, so it is for cost only.
  const scales = stage.isCost ? costs.map((cost, kind) => cost / mostProfit[kind]).filter((s) => s > 0 && s < 1) : [];
  const scale = scales.reduce((best, next) => (boundAt(next) > boundAt(best) ? next : best), 1);
  return {
    covering,
    items: duals.items.map((price) => price * scale),
    levels: new Map([...duals.levels].map(([level, price]) => [level, price * scale])),
    bound: boundAt(scale),
    margins: marginsAt(scale),
  };
}
