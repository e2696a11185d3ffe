import { checkPlan } from '../plan/check-plan.ts';
import { explainUnloaded } from '../plan/explain-unloaded.ts';
import type { Assignment, Infeasibility, Reason } from '../plan/plan.ts';
import type { Rule } from '../plan/violation.ts';
import { named } from '../plan/wording.ts';
import type { Problem } from '../problem/schema.ts';
import type { Block } from './blocks.ts';
import type { PinnedUnit } from './model.ts';

/** The rules that more cargo cannot mend. */
const REASONS: Partial<Record<Rule, Reason>> = {
  WEIGHT: 'TOO_HEAVY',
  VOLUME: 'TOO_BULKY',
  LOADING_METRES: 'TOO_LONG',
  SIZE: 'TOO_LONG',
  FEATURE: 'NO_FEATURE',
  CONFLICT: 'CONFLICT',
  DESTINATIONS: 'DESTINATIONS',
};

function pinnedLoad({ vehicles, shipments }: Problem, { vehicle, unit, pieces }: PinnedUnit): Assignment {
  return {
    vehicle: vehicles[vehicle].id,
    unit,
    shipments: [...pieces].map(([line, count]) => ({ id: shipments[line].id, pieces: count })),
  };
}

export function contradictoryPins({ shipments }: Problem, { lines, byPiece }: Block): Infeasibility {
  const ids = lines.map((line) => shipments[line].id);
  const { group, pieces } = shipments[lines[0]];
  if (group !== undefined)
    return {
      reason: 'GROUP',
      shipments: ids,
      message: `Group "${group}" must travel on one vehicle, but is pinned to more than one.`,
    };
  const fault = byPiece ? `has ${pieces} pieces, but its pins ask for more` : 'cannot be split, but has several pins';
  return { reason: 'CONFLICT', shipments: ids, message: `${named(ids)} ${fault}.` };
}

/** A rule that the pinned pieces break by themselves. */
export function brokenByPins(problem: Problem, units: PinnedUnit[]): Infeasibility | undefined {
  if (units.length === 0) return undefined;
  const loads = units.map((unit) => pinnedLoad(problem, unit));
  for (const { rule, shipments, message } of checkPlan(problem, { loads })) {
    const reason = REASONS[rule];
    if (reason) return { reason, shipments, message: `The pins cannot be kept: ${message}` };
  }
  return undefined;
}

/** Why a mandatory block has no place, even with nothing but the pins loaded. */
export function homeless(problem: Problem, { lines }: Block, units: PinnedUnit[]): Infeasibility {
  const ids = lines.map((line) => problem.shipments[line].id);
  const mandatory = problem.shipments[lines.find((line) => problem.shipments[line].mustLoad) ?? lines[0]];
  const concerned = new Set([...lines, ...units.flatMap(({ pieces }) => [...pieces.keys()])]);
  const excerpt = { ...problem, shipments: problem.shipments.filter((_, line) => concerned.has(line)) };
  const loads = units.map((unit) => pinnedLoad(problem, unit));
  const left = explainUnloaded(excerpt, loads).find(({ id }) => id === mandatory.id);
  return {
    reason: left?.reason ?? 'NO_ROOM',
    shipments: ids,
    message: `"${mandatory.id}" must be loaded, but cannot be. ${left?.message ?? ''}`.trim(),
  };
}
