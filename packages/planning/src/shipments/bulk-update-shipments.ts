import { Prisma, type Transaction } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { type RefusalCode, refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { among, type BulkOutcome, updateWhere } from '../lists/selection.ts';
import { type ShipmentSelection, selectShipments } from './select-shipments.ts';
import { assignmentsOf, type SharedChanges } from './shared-changes.ts';

const { sql } = Prisma;

/** Passes over those that are cancelled or have left. If one of the others cannot take the change, none does. */
export function bulkUpdateShipments(
  session: Session,
  teamId: string,
  input: ShipmentSelection & SharedChanges,
): Promise<BulkOutcome> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx } = work;
    const assignments = assignmentsOf(input);
    if (assignments.length === 0) refuse('INVALID', 'Choose at least one field to change.');
    const ids = await selectShipments(work, input);
    const changeable = sql`${among(ids)} AND state IN ('OPEN', 'ALLOCATED')`;
    if (input.splittable === false || input.splittable === null) {
      const held = sql`${changeable} AND splittable AND allocated_pieces > 0`;
      await refuseIfAny(
        tx,
        held,
        'CONFLICT',
        'splittable',
        'An approved plan holds pieces of %s. Revoke that approval first.',
      );
    }

    const [columns, values] = (['column', 'value'] as const).map((key) =>
      Prisma.join(assignments.map((one) => one[key])),
    );
    const differs = sql`${changeable} AND ROW(${columns}) IS DISTINCT FROM ROW(${values})`;
    const shipmentIds = await updateWhere(tx, 'shipments', sql`(${columns}) = ROW(${values})`, differs);
    const changed = assignments.map(({ field }) => field);
    if (input.readyDate || input.dueDate) {
      const late = sql`${changeable} AND due_date < ready_date`;
      const field = input.dueDate ? 'dueDate' : 'readyDate';
      await refuseIfAny(tx, late, 'INVALID', field, 'The due date would be before the ready date for %s.');
    }
    if (input.addCategories || input.addRequires) {
      const full = sql`${changeable} AND greatest(cardinality(categories), cardinality(requires)) > 100`;
      const field = input.addCategories ? 'addCategories' : 'addRequires';
      await refuseIfAny(tx, full, 'INVALID', field, 'There would be more than 100 categories or features on %s.');
    }
    if (shipmentIds.length > 0)
      await audit(work, { action: 'team.shipments_updated', subjectId: teamId, details: { changed, shipmentIds } });
    return { selectedCount: ids.length, changedCount: shipmentIds.length };
  });
}

/** `%s` in the message stands for the shipments at fault. */
async function refuseIfAny(
  tx: Transaction,
  where: Prisma.Sql,
  code: RefusalCode,
  field: string,
  message: string,
): Promise<void> {
  const [{ reference, count }] = await tx.$queryRaw<{ reference: string; count: number }[]>`
    SELECT min(reference) AS reference, count(*)::int FROM shipments WHERE ${where}`;
  const others = count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : '';
  if (count > 0)
    refuse(
      code,
      message.replace('%s', () => `"${reference}"${others}`),
      [field],
    );
}
