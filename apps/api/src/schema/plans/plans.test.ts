import { afterAll, expect, test, vi } from 'vitest';
import { DAY, seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();
const referencesOf = async (planId) =>
  (await founder.read(planId, 'shipments { nodes { reference } }')).shipments.nodes
    .map(({ reference }) => reference)
    .join('');

test('by default a plan takes the open shipments that are ready with their group, and the whole fleet', async () => {
  const { admin, teamId, ship, vehicle, plan } = await seedTeam(server, founder);
  const late = '2027-01-12';
  const [, , , cancelled] = await ship(
    {},
    { readyDate: DAY },
    { readyDate: late },
    {},
    { group: 'g' },
    { group: 'g', readyDate: late },
  );
  await admin.mutate('shipmentsCancel', { teamId, shipmentIds: [cancelled] });
  await vehicle({ count: 2 });
  await admin.mutate('vehicleArchive', { vehicleId: await vehicle() });
  const planId = await plan();
  expect(await referencesOf(planId)).toBe('ab');
  expect(await admin.read(planId, 'vehicles { count availableCount }')).toEqual({
    vehicles: [{ count: null, availableCount: 2 }],
  });
  await admin.mutate('planUpdate', { planId, departureDate: late, addReadyShipments: true });
  expect(await referencesOf(planId)).toBe('abcef');
});

test('shipments come and go, and a pin goes with its shipment only', async () => {
  const { admin, ship, vehicle, plan } = await seedTeam(server, founder);
  const [a, b, c] = await ship({}, {}, {});
  const vehicleId = await vehicle({ count: 2 });
  const planId = await plan({ shipmentIds: [a, b, a] });
  await admin.mutate('planPinsUpdate', { planId, add: [a, b].map((shipmentId) => ({ shipmentId, vehicleId })) });
  await admin.mutate('planUpdate', {
    planId,
    addShipmentIds: [c],
    removeShipmentIds: [a],
    vehicles: [{ vehicleId, count: 1 }],
  });
  expect(await referencesOf(planId)).toBe('bc');
  expect(await admin.read(planId, 'pins { shipment { id } } vehicles { count }')).toEqual({
    pins: [{ shipment: { id: b } }],
    vehicles: [{ count: 1 }],
  });
});

test('a bad plan or pin names its field, and stores nothing', async () => {
  const { admin, teamId, ship, vehicle, plan } = await seedTeam(server, founder);
  const [shipmentId] = await ship({});
  const vehicleId = await vehicle({ count: 2 });
  const fieldOf = async (name, input) =>
    (await admin.refusal(name, input)).map(({ field }) => field.slice(1).join('.'));
  const input = { teamId, name: 'Monday', departureDate: DAY };
  expect(await fieldOf('planCreate', { ...input, name: '', departureDate: '2027-13-01' })).toEqual([
    'name',
    'departureDate',
  ]);
  expect(await fieldOf('planCreate', { ...input, vehicles: [{ vehicleId, count: 3 }] })).toEqual(['vehicles.0.count']);
  expect(await fieldOf('planCreate', { ...input, vehicles: [{ vehicleId }, { vehicleId }] })).toEqual([
    'vehicles.1.vehicleId',
  ]);
  expect(await admin.read(teamId, 'plans { totalCount }')).toEqual({ plans: { totalCount: 0 } });

  const planId = await plan();
  const pinning = (...pins) =>
    fieldOf('planPinsUpdate', { planId, add: pins.map((pin) => ({ shipmentId, vehicleId, ...pin })) });
  expect(await pinning({ unit: 3 })).toEqual(['add.0.unit']);
  expect(await pinning({ pieces: 2 })).toEqual(['add.0.pieces']);
  expect(await pinning({ unit: 1 }, { unit: 2 })).toEqual(['add.1.shipmentId']);
});

test('the date is fixed while a version is submitted or approved', async () => {
  const { admin, plan, submitted } = await seedTeam(server, founder);
  const planId = await plan();
  const versionId = await submitted(planId);
  const move = { planId, departureDate: '2027-01-12' };
  expect(await admin.refusal('planUpdate', move)).toMatchObject([
    { code: 'CONFLICT', field: ['input', 'departureDate'] },
  ]);
  await admin.mutate('planVersionWithdraw', { versionId });
  await admin.mutate('planUpdate', move);
});

test('a list of plans takes no more queries for more plans', async () => {
  const { admin, teamId, ship, vehicle, plan, draft } = await seedTeam(server, founder);
  await ship({}, {});
  await vehicle();
  const queriesForList = async () => {
    const spy = vi.spyOn(server.pool, 'query');
    await admin.read(
      teamId,
      'plans { nodes { createdBy { name } approvedVersion { id } latestVersion { author { name } loads { vehicle { name } lines { shipment { batch { name } conflictsWith { id } } } } } } }',
    );
    // The worker shares the pool.
    const count = spy.mock.calls.filter(([{ text }]) => text && !/FROM runs/.test(text)).length;
    spy.mockRestore();
    return count;
  };
  await draft(await plan());
  const forOne = await queriesForList();
  for (let more = 0; more < 4; more++) await draft(await plan());
  expect(forOne).toBeGreaterThan(5);
  expect(await queriesForList()).toBeLessThanOrEqual(forOne + 1);
});

test('pins change one shipment at a time, and shrink to the pieces that other plans leave', async () => {
  const { admin, ship, vehicle, plan, approved } = await seedTeam(server, founder);
  const [split, whole] = await ship({ pieces: 10, splittable: true }, {});
  const vehicleId = await vehicle({ count: 2 });
  const planId = await plan();
  const pin = async (shipmentId, unit, pieces) => {
    const input = { planId, add: [{ shipmentId, vehicleId, unit, pieces }] };
    const { pins } = (
      await admin.mutate('planPinsUpdate', input, 'plan { pins { shipment { reference } unit pieces } }')
    ).plan;
    return pins.map(({ shipment, unit, pieces }) => `${shipment.reference}#${unit}:${pieces ?? 'all'}`).join(' ');
  };
  expect(await pin(whole, 1)).toBe('b#1:all');
  expect(await pin(split, 1, 4)).toBe('a#1:4 b#1:all');
  expect(await pin(split, 2, 4)).toBe('a#1:4 b#1:all a#2:4');
  expect(await pin(whole, 2)).toBe('a#1:4 a#2:4 b#2:all');

  const van = await vehicle({ maxWeightKg: 500 });
  await approved(await plan({ shipmentIds: [split], vehicles: [{ vehicleId: van }] }));
  expect(await admin.read(planId, 'unavailableShipmentCount')).toEqual({ unavailableShipmentCount: 1 });
  const { version } = await admin.solve(planId, {}, 'loads { lines { pieces } }');
  expect(version.loads.map(({ lines }) => lines[0].pieces)).toEqual([4, 1]);
});

test('changes that wait for one team hold up no other', async () => {
  const [busy, other] = [await seedTeam(server, founder), await seedTeam(server, founder)];
  const importer = await server.pool.connect();
  await importer.query(`BEGIN; SELECT FROM teams WHERE id = '${busy.teamId.split('_')[1]}' FOR NO KEY UPDATE`);
  const waiting = Array.from({ length: 30 }, () => busy.vehicle());
  try {
    const blocked = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await vi.waitUntil(async () => (await server.pool.query(blocked)).rowCount > 0, { timeout: 100_000 });
    await other.vehicle();
    expect((await server.pool.query(blocked)).rowCount).toBe(1);
  } finally {
    await importer.query('COMMIT').finally(() => importer.release());
  }
  expect(await Promise.all(waiting)).toHaveLength(30);
});
