import { newId, type PlanVersion } from '@loadwright/db';
import { audit, type Work } from '../access/act.ts';
import type { Desk, Office } from './office.ts';

/**
 * An uneventful day: a draft is submitted and approved, and leaves whole on `date`. This stores what those three use
 * cases would, in two statements where they take sixty, most of them checks for changes that cannot have happened.
 */
export async function sendOff(office: Office, { planner }: Desk, version: PlanVersion, date: Date): Promise<void> {
  const { clock, chance, approver } = office;
  const { id, planId, number } = version;
  const record = async (actor: Work, verb: string): Promise<Date> => {
    await audit(actor, { action: `version.${verb}`, subjectId: id, planId, details: { number } });
    return clock.now;
  };
  clock.pass(chance.between(3, 15));
  const submittedAt = await record(planner, 'submitted');
  clock.pass(chance.between(10, 50));
  const approvedAt = await record(approver, 'approved');
  clock.advanceTo(date, chance.between(6, 8));
  await record(planner, 'dispatched');

  await planner.tx.$executeRaw`
    WITH review AS (
      INSERT INTO reviews (id, version_id, submission, reviewer_id, decision, created_at)
      VALUES (${newId()}::uuid, ${id}::uuid, 1, ${approver.userId}::uuid, 'APPROVED', ${approvedAt})
    )
    INSERT INTO allocations (version_id, shipment_id, pieces, dispatched)
    SELECT version_id, shipment_id, sum(load_lines.pieces), true FROM loads JOIN load_lines ON load_id = loads.id
    WHERE version_id = ${id}::uuid GROUP BY version_id, shipment_id`;
  await planner.tx.$executeRaw`
    UPDATE plan_versions
    SET state = 'DISPATCHED', submission = 1, submitted_by_id = ${planner.userId}::uuid, submitted_at = ${submittedAt}
    WHERE id = ${id}::uuid`;
}
