import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

const COMPARE = `query ($ids: [ID!]!) { comparison(versionIds: $ids) {
  vehicles { changed loads { vehicleName unit } }
  moves { kind reference pieces version { number } from { unit } to { unit } }
  inputDifferences { kind subject label values }
} }`;

const team = await seedTeam(server);
const { admin } = team;
const [a, b, c, d] = await team.ship({ weightKg: 6000 }, { weightKg: 6000 }, {}, {});
const truck = await team.vehicle({ count: 2 });
const twin = await team.vehicle({ name: 'Twin', count: 1 });
const planId = await team.plan();
const solved = await team.draft(planId);
const base = await team.edit(solved, [truck, 1, a, c], [truck, 2, b]);
const compare = async (...ids) => (await admin.query(COMPARE, { ids })).comparison;

test('swapping identical trucks is no change, whatever they are called', async () => {
  const { vehicles, moves, inputDifferences } = await compare(
    base,
    await team.edit(base, [truck, 1, b], [twin, 1, a, c]),
  );
  expect([moves, inputDifferences]).toEqual([[], []]);
  expect(
    vehicles.map(({ changed, loads }) => [changed, ...loads.map((load) => `${load.vehicleName} ${load.unit}`)]),
  ).toEqual([
    [false, 'Truck 1', 'Twin 1'],
    [false, 'Truck 2', 'Truck 1'],
  ]);
});

test('each version’s moves are against the first', async () => {
  const moved = await team.edit(base, [truck, 1, a], [truck, 2, b, c, d]);
  const fewer = await team.edit(base, [truck, 1, a, c]);
  const { moves, vehicles } = await compare(base, moved, fewer);
  expect(moves.map(({ kind, reference, from, to }) => [kind, reference, from?.unit, to?.unit])).toEqual([
    ['MOVED', 'c', 1, 2],
    ['CAME_IN', 'd', undefined, 2],
    ['DROPPED_OUT', 'b', 2, undefined],
  ]);
  expect(moves[2].version.number).toBe(moves[0].version.number + 1);
  expect(vehicles[1].loads[2]).toBeNull();
});

test('it lists the settings and inputs that differed', async () => {
  await admin.mutate('shipmentUpdate', { shipmentId: c, weightKg: 1500 });
  await admin.mutate('planUpdate', { planId, removeShipmentIds: [d], vehicles: [{ vehicleId: truck, count: 1 }] });
  const { inputDifferences } = await compare(solved, await team.draft(planId, { seed: 7 }));
  expect(inputDifferences.map(Object.values)).toEqual([
    ['SETTING', null, 'Goal', ['cost', 'fill']],
    ['SETTING', null, 'Seed', [1, 7]],
    ['VEHICLE', 'Truck', 'Units on offer', [2, 1]],
    ['VEHICLE', 'Twin', 'In the plan', [true, false]],
    ['SHIPMENT', 'c', 'Weight', [1000, 1500]],
    ['SHIPMENT', 'd', 'In the plan', [true, false]],
  ]);
});

test('it takes two to four versions that the caller may read', async () => {
  for (const ids of [[base], Array(5).fill(base)])
    expect((await admin.request(COMPARE, { ids })).errors[0].message).toBe('Compare from 2 to 4 versions.');
  const other = await seedTeam(server);
  await other.vehicle();
  const theirs = await other.draft(await other.plan());
  expect(await compare(base, theirs)).toBeNull();
  expect(await compare(base, planId)).toBeNull();
  expect(await server.stranger().query(COMPARE, { ids: [base, solved] })).toEqual({ comparison: null });
});
