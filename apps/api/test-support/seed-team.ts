import { expect } from 'vitest';
import { seedPerson } from './seed-person.ts';

export const DAY = '2027-01-11';

/** A new team and its admin, with short ways to fill it. */
export async function seedTeam(server, founder = undefined) {
  const admin = founder ?? (await seedPerson(server));
  const { id: teamId } = (await admin.mutate('teamCreate', { name: 'Dispatch' }, 'team { id }')).team;
  const team = {
    admin,
    teamId,
    async join(role) {
      const person = await seedPerson(server);
      const { token } = await admin.mutate('invitationCreate', { teamId, email: person.email, role }, 'token');
      await person.mutate('invitationAccept', { token });
      return person;
    },
    /** Each of 1 t and 1 m³ unless it says otherwise, with the references a, b, c… */
    async ship(...lines) {
      const shipments = lines.map((line, index) => ({
        reference: String.fromCharCode(97 + index),
        weightKg: 1000,
        volumeM3: 1,
        ...line,
      }));
      const created = await admin.mutate('shipmentsCreate', { teamId, shipments }, 'shipments { id }');
      return created.shipments.map(({ id }) => id);
    },
    /** One truck of 10 t and 10 m³ unless it says otherwise. */
    async vehicle(fields = {}) {
      const input = { teamId, name: 'Truck', maxWeightKg: 10_000, maxVolumeM3: 10, ...fields };
      return (await admin.mutate('vehicleCreate', input, 'vehicle { id }')).vehicle.id;
    },
    async plan(fields = {}) {
      const input = { teamId, name: 'Monday', departureDate: DAY, ...fields };
      return (await admin.mutate('planCreate', input, 'plan { id }')).plan.id;
    },
    async draft(planId, settings = {}) {
      const { failure, version } = await admin.solve(planId, settings);
      expect(failure).toBeNull();
      return version.id;
    },
    async submitted(planId, settings = {}) {
      const versionId = await team.draft(planId, settings);
      await admin.mutate('planVersionSubmit', { versionId });
      return versionId;
    },
    /** For a team whose admin is its only approver. */
    async approved(planId, settings = {}) {
      const versionId = await team.submitted(planId, settings);
      await admin.mutate('planVersionApprove', { versionId });
      return versionId;
    },
    /** The input of an edit: `[vehicleId, unit, ...lines]` for each load, a line being an id or `[id, pieces]`. */
    loads: (...loads) =>
      loads.map(([vehicleId, unit, ...lines]) => ({
        vehicleId,
        unit,
        lines: lines.map((line) =>
          Array.isArray(line) ? { shipmentId: line[0], pieces: line[1] } : { shipmentId: line },
        ),
      })),
    async edit(versionId, ...loads) {
      return (await admin.mutate('planVersionEdit', { versionId, loads: team.loads(...loads) }, 'version { id }'))
        .version.id;
    },
    /** `{ 'Truck #1': 'a b' }`; part of a line reads `a×2`. */
    async layout(versionId) {
      const { loads } = await admin.read(
        versionId,
        'loads { vehicleName unit lines { reference pieces shipment { pieces } } }',
      );
      const spelt = ({ reference, pieces, shipment }) =>
        pieces < shipment.pieces ? `${reference}×${pieces}` : reference;
      return Object.fromEntries(
        loads.map((load) => [`${load.vehicleName} #${load.unit}`, load.lines.map(spelt).join(' ')]),
      );
    },
    stateOf: async (id) => (await admin.read(id, 'state')).state,
  };
  return team;
}

/** 300 unrelated weights and volumes on 40 trucks: it takes the paper's algorithm, or a proof, a long time. */
export async function slowPlan(team) {
  const spread = (index, step) => ((index + 1) * step) % 1;
  await team.ship(
    ...Array.from({ length: 300 }, (_, index) => ({
      reference: `s${index}`,
      weightKg: 1000 + 3000 * spread(index, Math.SQRT2),
      volumeM3: 1 + 3 * spread(index, Math.PI),
    })),
  );
  await team.vehicle({ count: 40 });
  return team.plan();
}
