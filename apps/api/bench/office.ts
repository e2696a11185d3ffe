import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, Caller } from './caller.ts';

/** A planner's plan for tomorrow. */
export interface Desk {
  planId: string;
  version: { id: string; number: number };
  loads: { vehicleId: string; unit: number; lines: { shipmentId: string }[] }[];
  /** In no plan, so that changing it makes no version stale. */
  spareShipmentId: string;
}

const LINES_A_PLAN = 60;
const spread = (index: number, step: number): number => ((index + 1) * step) % 1;

export async function join(admin: Caller, teamId: string, role: string, number: number): Promise<Caller> {
  const person = new Caller(admin.url, `user${number}@example.com`);
  const { token } = await admin.mutate('invitationCreate', { teamId, email: person.email, role }, 'token');
  await person.signUp({ name: `User ${number}`, invitationToken: token });
  await person.mutate('invitationAccept', { token });
  return person;
}

/** A plan of new shipments that weigh about 1.4 times what its trucks take, so that it has to choose. */
export async function newPlan(
  { mutate }: Caller,
  teamId: string,
  departureDate: string,
  lines: number,
): Promise<{ planId: string; spareShipmentId: string }> {
  const shipments = Array.from({ length: lines + 1 }, (_, index) => ({
    reference: `SO-${index}`,
    weightKg: Math.round(500 + 4500 * spread(index, Math.SQRT2)),
    volumeM3: Math.round(200 + 1600 * spread(index, Math.PI)) / 100,
    destination: `Town ${index % 7}`,
    customer: `Customer ${index % 11}`,
  }));
  const created = await mutate('shipmentsCreate', { teamId, shipments }, 'shipments { id }');
  const [spareShipmentId, ...shipmentIds] = created.shipments.map(({ id }: Answer) => id);
  const truck = { name: 'Hired truck', maxWeightKg: 24_000, maxVolumeM3: 86, cost: 900, count: Math.ceil(lines / 12) };
  const vehicles = [{ vehicleId: (await mutate('vehicleCreate', { teamId, ...truck }, 'vehicle { id }')).vehicle.id }];
  const { plan } = await mutate(
    'planCreate',
    { teamId, name: 'Tour', departureDate, shipmentIds, vehicles },
    'plan { id }',
  );
  return { planId: plan.id, spareShipmentId };
}

export async function solved({ mutate, read }: Caller, planId: string, fields: string): Promise<Answer> {
  let { run } = await mutate('runStart', { planId, goal: 'FILL', timeLimitSeconds: 0.3 }, 'run { id }');
  for (; !run.version && !run.failure; await sleep(40))
    run = await read(run.id, `id version { ${fields} } failure { message }`);
  if (run.failure) throw new Error(run.failure.message);
  return run.version;
}

export async function newDesk(planner: Caller, teamId: string, departureDate: string): Promise<Desk> {
  const plan = await newPlan(planner, teamId, departureDate, LINES_A_PLAN);
  const fields = 'id number loads { vehicle { id } unit lines { shipment { id } } }';
  const { loads, ...version } = await solved(planner, plan.planId, fields);
  return {
    ...plan,
    version,
    loads: loads.map(({ vehicle, unit, lines }: Answer) => ({
      vehicleId: vehicle.id,
      unit,
      lines: lines.map(({ shipment }: Answer) => ({ shipmentId: shipment.id })),
    })),
  };
}
