import type { Plan } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { date, name } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { mentions, requireShipments } from '../shipments/require-shipments.ts';
import { openPlan } from './open-plan.ts';
import { chosenShipments, chosenVehicles, setPlanShipments, setPlanVehicles } from './plan-contents.ts';
import { readyShipmentIds } from './ready-shipments.ts';

const schema = z.object({
  name: name.optional(),
  departureDate: date.optional(),
  dueFirst: z.boolean().optional(),
  shipmentIds: chosenShipments,
  addShipmentIds: chosenShipments,
  removeShipmentIds: chosenShipments,
  addReadyShipments: z.boolean().optional(),
  vehicles: chosenVehicles,
});

/** Changes what the next run solves. Versions stay as they are. */
export function updatePlan(session: Session, id: string, input: InputOf<typeof schema>): Promise<Plan> {
  return act(session, 'PLANNER', ['plan', id], async (work) => {
    const { tx } = work;
    const changes = parseInput(schema, input);
    const { name, departureDate, shipmentIds, addShipmentIds = [], removeShipmentIds = [], vehicles } = changes;
    const current = await openPlan(tx, id);
    if (departureDate && +departureDate !== +current.departureDate) {
      const settled = await tx.planVersion.findFirst({
        where: { planId: id, state: { in: ['SUBMITTED', 'APPROVED'] } },
      });
      if (settled) {
        const why = `Version ${settled.number} is ${settled.state.toLowerCase()} for this date`;
        refuse('CONFLICT', `${why}, so the date cannot change until that is taken back.`, ['departureDate']);
      }
    }
    const plan = await tx.plan.update({ where: { id }, data: { name, departureDate, dueFirst: changes.dueFirst } });

    if (shipmentIds) await setPlanShipments(work, plan, shipmentIds);
    if (addShipmentIds.length + removeShipmentIds.length > 0 || changes.addReadyShipments) {
      await requireShipments(work, mentions(addShipmentIds, 'addShipmentIds'));
      const held = await tx.planShipment.findMany({ where: { planId: id }, select: { shipmentId: true } });
      const ready = changes.addReadyShipments ? await readyShipmentIds(tx, plan) : [];
      const ids = new Set([...held.map(({ shipmentId }) => shipmentId), ...addShipmentIds, ...ready]);
      for (const removed of removeShipmentIds) ids.delete(removed);
      await setPlanShipments(work, plan, [...ids]);
    }
    if (vehicles) await setPlanVehicles(work, plan, vehicles);
    await audit(work, {
      action: 'plan.updated',
      subjectId: id,
      planId: id,
      details: { changed: Object.keys(changes) },
    });
    return plan;
  });
}
