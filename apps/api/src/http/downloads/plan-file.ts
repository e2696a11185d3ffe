import type { ExportedVersion, Records } from '@loadwright/planning';
import type { Load, Part } from '@loadwright/solver/browser';
import { nodeId } from '../../graphql/ids.ts';

const share = (amount: number, capacity: number): number => (capacity > 0 ? amount / capacity : 0);

/** A version in the plan format, with the ids of its problem file. Without a run, the search's keys are null. */
export function planFile(stored: Records['PlanVersion'], exported: ExportedVersion): object {
  const { planName, departureDate, number, state, author, createdAt, note, reviews, run } = exported;
  const parts = new Map(exported.loads.map(({ id }): [string, Part[]] => [id, []]));
  for (const { loadId, shipment, pieces } of exported.lines) parts.get(loadId)?.push({ id: shipment, pieces });
  const loads = exported.loads.map(
    ({ id, vehicle, unit, weightKg, volumeM3, loadingMetres, bindingLimit, ...rated }): Load => ({
      vehicle,
      unit,
      shipments: parts.get(id) ?? [],
      weightKg,
      volumeM3,
      loadingMetres,
      weightUtilisation: share(weightKg, rated.maxWeightKg),
      volumeUtilisation: share(volumeM3, rated.maxVolumeM3),
      floorUtilisation: rated.maxLoadingMetres === null ? null : share(loadingMetres, rated.maxLoadingMetres),
      bindingLimit,
    }),
  );
  const approvers = reviews
    .filter(({ decision }) => decision === 'APPROVED')
    .map(({ reviewer, createdAt }) => ({ name: reviewer, approvedAt: createdAt }));
  const id = nodeId('PlanVersion', stored.id);
  return {
    version: { id, planName, departureDate, number, state, origin: stored.origin, author, createdAt, note, approvers },
    status: stored.provenOptimal ? 'optimal' : 'feasible',
    objective: stored.objective,
    bound: stored.bound,
    loads,
    unloaded: exported.left.map(({ shipment, pieces, reason, message }) => ({ id: shipment, pieces, reason, message })),
    ...(run ?? { algorithm: null, seed: null, elapsedMs: null, stopReason: null }),
  };
}
