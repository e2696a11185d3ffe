import type { Plan, PlanVersion } from '@loadwright/db';
import { approveVersion } from '../approvals/approve-version.ts';
import { dispatchVersion } from '../approvals/dispatch-version.ts';
import { rejectVersion } from '../approvals/reject-version.ts';
import { moveTo } from '../approvals/review-step.ts';
import { updatePlan } from '../plans/update-plan.ts';
import { type Desk, type Office, vehicleIdOf } from './office.ts';
import { solvePlan } from './solve-plan.ts';

/** `submitVersion` would stamp it with the present. */
export function submit({ clock, chance }: Office, { planner }: Desk, version: PlanVersion): Promise<PlanVersion> {
  clock.pass(chance.between(3, 15));
  const submission = { submission: 1, submittedById: planner.userId, submittedAt: clock.now };
  return moveTo(planner, version, { state: 'SUBMITTED', ...submission }, 'submitted');
}

export async function approve({ clock, chance, approver }: Office, version: PlanVersion): Promise<PlanVersion> {
  clock.pass(chance.between(10, 50));
  return approveVersion(approver, version.id, {});
}

/** The approver sends a version back, and its planner submits another with a hired trailer. */
export async function reworkWithHire(office: Office, desk: Desk, plan: Plan, first: PlanVersion): Promise<PlanVersion> {
  const { clock, chance, approver } = office;
  const { planner } = desk;
  clock.pass(chance.between(10, 30));
  await rejectVersion(approver, first.id, { reason: 'Too much stays behind. Please hire a trailer for the rest.' });
  clock.pass(chance.between(5, 15));
  const own = await planner.tx.planVehicle.findMany({ where: { planId: plan.id }, select: { vehicleId: true } });
  await updatePlan(planner, plan.id, { vehicles: [...own, { vehicleId: await vehicleIdOf(office, 'hired') }] });
  return submit(office, desk, await solvePlan(planner, clock, plan));
}

const MISHAPS = ['A pallet was damaged at the dock.', 'Part of an order was not ready.', 'A pallet failed its check.'];

/** With `mishap`, a pallet stays on the dock, and joins the backlog. */
export async function dispatch({ chance }: Office, desk: Desk, { id }: PlanVersion, mishap: boolean): Promise<void> {
  const { planner, backlog } = desk;
  const lines = await planner.tx.loadLine.findMany({
    where: { load: { versionId: id }, pieces: { gt: 2 } },
    orderBy: [{ reference: 'asc' }, { loadId: 'asc' }],
  });
  const stayed = mishap && lines.length > 0 ? [chance.pick(lines)] : [];
  const shortfalls = stayed.map(({ loadId, shipmentId }) => ({ loadId, shipmentId, pieces: 1 }));
  await dispatchVersion(planner, id, { shortfalls, comment: stayed.length > 0 ? chance.pick(MISHAPS) : undefined });
  for (const { shipmentId } of stayed) backlog.add(shipmentId);
}
