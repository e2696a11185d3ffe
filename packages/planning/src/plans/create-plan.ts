import type { Plan } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { date, isoDate, name } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { chosenShipments, chosenVehicles, setPlanShipments, setPlanVehicles } from './plan-contents.ts';

const schema = z.object({
  name,
  departureDate: date,
  dueFirst: z.boolean().optional(),
  shipmentIds: chosenShipments,
  vehicles: chosenVehicles,
});

export function createPlan(session: Session, teamId: string, input: InputOf<typeof schema>): Promise<Plan> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { shipmentIds, vehicles, ...fields } = parseInput(schema, input);
    const plan = await work.tx.plan.create({ data: { ...fields, teamId, createdById: work.userId } });
    await setPlanShipments(work, plan, shipmentIds);
    await setPlanVehicles(work, plan, vehicles);
    const details = { name: plan.name, departureDate: isoDate(plan.departureDate) };
    await audit(work, { action: 'plan.created', subjectId: plan.id, planId: plan.id, details });
    return plan;
  });
}
