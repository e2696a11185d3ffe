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

test('the fleet is searched, sorted and paged', async () => {
  const { admin, teamId, vehicle } = await seedTeam(server, founder);
  await vehicle({ name: 'Van', count: null, cost: 90, maxWeightKg: 900 });
  await vehicle({ name: 'Reefer', count: 10, features: ['Chilled'] });
  await vehicle({ name: 'Chiller', count: 2, cost: 400, maxVolumeM3: 20 });
  const page = async (args) =>
    (await admin.read(teamId, `vehicles(${args}) { nodes { name } pageInfo { endCursor } }`)).vehicles;
  const names = async (args) => (await page(args)).nodes.map(({ name }) => name).join();
  expect(await names('search: "chill"')).toBe('Chiller,Reefer');
  expect(await names('sortBy: WEIGHT')).toBe('Van,Reefer,Chiller');
  expect(await names('sortBy: VOLUME, direction: DESC')).toBe('Chiller,Reefer,Van');
  expect(await names('sortBy: COST')).toBe('Van,Chiller,Reefer');
  const { endCursor } = (await page('sortBy: COUNT, direction: DESC, first: 1')).pageInfo;
  expect(await names(`sortBy: COUNT, direction: DESC, after: "${endCursor}"`)).toBe('Reefer,Chiller');
});

test('vehicles are archived together or not at all, and can be restored', async () => {
  const { admin, teamId, ship, vehicle, plan, approved } = await seedTeam(server, founder);
  await ship({});
  await vehicle();
  await approved(await plan({ departureDate: '2999-01-01' }));
  const vehicleIds = [await vehicle({ name: 'Van 1' }), await vehicle({ name: 'Van 2' })];
  const size = async () => (await admin.read(teamId, 'vehicles { totalCount }')).vehicles.totalCount;
  expect(await admin.refusal('vehiclesBulkArchive', { teamId, filter: {} })).toMatchObject([
    { code: 'CONFLICT', message: expect.stringMatching(/"Monday".*"Truck" on 2999-01-01/) },
  ]);
  expect(await size()).toBe(3);
  await admin.mutate('vehiclesBulkArchive', { teamId, filter: { search: 'van' } });
  expect(await size()).toBe(1);
  await admin.mutate('vehiclesBulkRestore', { teamId, vehicleIds });
  expect(await size()).toBe(3);
});

test('a day’s own count reaches the solver, and never falls below what approved plans use', async () => {
  const { admin, ship, vehicle, plan, approved } = await seedTeam(server, founder);
  await ship({ weightKg: 9000 }, { weightKg: 9000 }, { weightKg: 9000 });
  const vehicleId = await vehicle({ count: 1 });
  const period = { vehicleId, from: '2020-02-28', to: '2020-03-01' };
  await admin.mutate('vehicleCountOverridesSet', { ...period, count: 2 });
  expect(await admin.read(await approved(await plan({ departureDate: '2020-02-29' })), 'loadCount')).toEqual({
    loadCount: 2,
  });

  const refused = [{ code: 'CONFLICT', message: expect.stringMatching(/"Monday".* 2 of these on 2020-02-29/) }];
  expect(await admin.refusal('vehicleCountOverridesSet', { ...period, count: 1 })).toMatchObject(refused);
  expect(await admin.refusal('vehicleCountOverridesClear', period)).toMatchObject(refused);
  for (const to of ['2020-02-27', '2021-03-01'])
    expect(await admin.refusal('vehicleCountOverridesSet', { ...period, to })).toMatchObject([
      { field: ['input', 'to'] },
    ]);
  await admin.mutate('vehicleCountOverridesSet', { vehicleId, from: '2020-02-29', count: null });
  await admin.mutate('vehicleCountOverridesClear', { vehicleId, from: '2020-03-01' });
  expect(
    await admin.read(vehicleId, 'countOverrides { date count } later: countOverrides(from: "2020-02-29") { date }'),
  ).toEqual({
    countOverrides: [
      { date: '2020-02-28', count: 2 },
      { date: '2020-02-29', count: null },
    ],
    later: [{ date: '2020-02-29' }],
  });
});

test('every preset can be made a vehicle as it is', async () => {
  const { admin, vehicle } = await seedTeam(server, founder);
  const fields = 'name maxWeightKg maxVolumeM3 volumeFactor maxLoadingMetres lengthM widthM heightM features';
  const { vehiclePresets } = await admin.query(`{ vehiclePresets { ${fields} } }`);
  expect(vehiclePresets).toContainEqual(
    expect.objectContaining({ name: '40 ft high cube', maxVolumeM3: 76.3, volumeFactor: 0.85 }),
  );
  for (const preset of vehiclePresets) expect(await admin.read(await vehicle(preset), fields)).toEqual(preset);
});
