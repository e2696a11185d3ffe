import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

test('a count is 1 unless given, and null is as many as needed, also after an update', async () => {
  const { admin, vehicle } = await seedTeam(server, founder);
  const [own, hired] = [await vehicle(), await vehicle({ count: null, weightFactor: 0.9, cost: 12.5 })];
  await admin.mutate('vehicleUpdate', { vehicleId: hired, name: 'Hired' });
  expect(await admin.read(own, 'count cost')).toEqual({ count: 1, cost: null });
  expect(await admin.read(hired, 'name count weightFactor cost')).toEqual({
    name: 'Hired',
    count: null,
    weightFactor: 0.9,
    cost: 12.5,
  });
});

test.each([
  [{ maxWeightKg: -5 }, 'maxWeightKg', 'Maximum weight must not be negative.'],
  [{ maxVolumeM3: 0 }, 'maxVolumeM3', 'Maximum volume must be at least 0.001.'],
  [{ weightFactor: 1e-12 }, 'weightFactor', 'The usable share of the weight must be at least 0.1%.'],
  [{ count: -1 }, 'count', 'Count must not be negative.'],
  [{ volumeFactor: 1.1 }, 'volumeFactor', 'The usable share of the volume must be at most 1.'],
  [{ weightFactor: 0.5, minWeightKg: 6 }, 'minWeightKg', 'Minimum weight is more than the vehicle may carry.'],
])('%j is refused by its field', async (fault, field, message) => {
  const { admin, teamId } = await seedTeam(server, founder);
  expect(
    await admin.refusal('vehicleCreate', { teamId, name: 'Van', maxWeightKg: 10, maxVolumeM3: 10, ...fault }),
  ).toEqual([{ code: 'INVALID', field: ['input', field], message }]);
  expect(await admin.read(teamId, 'vehicles { totalCount }')).toEqual({ vehicles: { totalCount: 0 } });
});

test('a count cannot fall below what approved plans use on a day to come', async () => {
  const { admin, ship, vehicle, plan, approved } = await seedTeam(server, founder);
  await ship({ weightKg: 9000 }, { weightKg: 9000 });
  const vehicleId = await vehicle({ count: 3 });
  await approved(await plan({ departureDate: '2999-01-01' }));
  await admin.mutate('vehicleUpdate', { vehicleId, count: 2 });
  expect((await admin.refusal('vehicleUpdate', { vehicleId, count: 1 }))[0].message).toMatch(
    /"Monday".* 2 of these on 2999-01-01/,
  );
  expect(await admin.refusal('vehicleArchive', { vehicleId })).toMatchObject([{ code: 'CONFLICT' }]);
  expect(await admin.read(vehicleId, 'count archived')).toEqual({ count: 2, archived: false });
});
