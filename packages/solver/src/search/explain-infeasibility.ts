import type { Model } from '../compile/model.ts';
import type { Infeasibility } from '../plan/plan.ts';
import { named } from '../plan/wording.ts';

export function explainInfeasibility({ problem }: Model): Infeasibility {
  const shipments = problem.shipments.filter((line) => line.mustLoad || line.pinnedTo.length > 0).map(({ id }) => id);
  return { reason: 'NO_ROOM', shipments, message: `${named(shipments)} must be loaded, but cannot all be.` };
}
