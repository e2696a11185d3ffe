import { afterAll, expect, test, vi } from 'vitest';
import { DAY, seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

/** By alternative, once all have ended. */
async function alternatives(team, planId) {
  const { skipped } = await team.admin.mutate('planAlternativesStart', { planId, timeLimitSeconds: 60 }, 'skipped');
  const fields =
    'runs { nodes { state alternative alternativeSetId version { id cost bound provenOptimal unloadedPieces } } }';
  const ended = async () => {
    const { nodes } = (await team.admin.read(planId, fields)).runs;
    return nodes.every(({ state }) => state === 'SUCCEEDED' || state === 'FAILED') && nodes;
  };
  await vi.waitUntil(ended, { timeout: 100_000 });
  const runs = await vi.waitUntil(ended, { timeout: 100_000 });
  expect(new Set(runs.map(({ alternativeSetId }) => alternativeSetId)).size).toBe(1);
  return { skipped, ...Object.fromEntries(runs.map(({ alternative, version }) => [alternative, version])) };
}

test('the alternatives differ as their names say', async () => {
  const team = await seedTeam(server);
  await team.ship(...Array(4).fill({ weightKg: 4000, volumeM3: 4 }));
  await team.vehicle({ count: 4, cost: 100 });
  await team.vehicle({ name: 'Van', maxWeightKg: 4000, maxVolumeM3: 4, count: 4, cost: 70 });
  const { CHEAPEST, FULLEST, ONE_FEWER, PAPER, skipped } = await alternatives(team, await team.plan());
  expect(CHEAPEST).toMatchObject({ cost: 200, provenOptimal: true });
  expect(FULLEST).toMatchObject({ cost: 280, provenOptimal: false, bound: null });
  expect(Object.keys(await team.layout(FULLEST.id))).toEqual(['Van #1', 'Van #2', 'Van #3', 'Van #4']);
  expect(ONE_FEWER).toMatchObject({ cost: 100, unloadedPieces: 2, provenOptimal: false, bound: null });
  expect([PAPER.unloadedPieces, skipped]).toEqual([0, []]);
});

test('an alternative that cannot be is left out', async () => {
  const team = await seedTeam(server);
  await team.ship({});
  await team.vehicle({ count: null });
  const { skipped, ...made } = await alternatives(team, await team.plan());
  expect(Object.keys(made).sort()).toEqual(['CHEAPEST', 'FULLEST']);
  expect(skipped).toEqual([expect.stringContaining('"Truck" is hired as needed')]);
});

test('a re-plan that keeps the loads moves only what no longer fits', async () => {
  const team = await seedTeam(server);
  const [a, b, c, d, e] = await team.ship({ weightKg: 7000 }, { weightKg: 2000 }, { weightKg: 3000 }, {}, {});
  const truck = await team.vehicle({ count: 3 });
  const planId = await team.plan();
  const startFromVersionId = await team.edit(await team.draft(planId), [truck, 1, a, b], [truck, 2, c], [truck, 3, d]);
  const replan = async () => team.layout(await team.draft(planId, { startFromVersionId, keepLoads: true }));
  await team.admin.mutate('shipmentUpdate', { shipmentId: a, weightKg: 9000 });
  await team.admin.mutate('shipmentUpdate', { shipmentId: d, weightKg: 8500 });
  expect(await replan()).toEqual({ 'Truck #1': 'a', 'Truck #2': 'b c', 'Truck #3': 'd' });

  await team.admin.mutate('shipmentsCancel', { teamId: team.teamId, shipmentIds: [c] });
  await team.admin.mutate('vehicleUpdate', { vehicleId: truck, count: 2 });
  expect(await replan()).toEqual({ 'Truck #1': 'a', 'Truck #2': 'd' });

  // There is no plan around both kept loads, so one gives way.
  await team.admin.mutate('shipmentUpdate', { shipmentId: e, weightKg: 9500, mustLoad: true });
  expect(Object.values(await replan()).sort()).toEqual([expect.stringMatching(/^[ad]$/), 'e']);
  expect((await team.admin.refusal('runStart', { planId, keepLoads: true }))[0].field).toEqual([
    'input',
    'startFromVersionId',
  ]);
});

test('what is due goes first, and later arrivals are suggested', async () => {
  const team = await seedTeam(server);
  await team.ship({ weightKg: 10_000, priority: 9 }, { dueDate: DAY }, { weightKg: 9500, dueDate: '2027-01-12' });
  await team.vehicle({ count: 1 });
  const planId = await team.plan();
  const versionId = await team.draft(planId);
  expect(await team.layout(versionId)).toEqual({ 'Truck #1': 'b' });
  expect(await team.admin.read(versionId, 'staleChanges { message }')).toEqual({ staleChanges: [] });
  await team.admin.mutate('planUpdate', { planId, dueFirst: false });
  expect(await team.layout(await team.draft(planId))).toEqual({ 'Truck #1': 'a' });

  await team.ship({ dueDate: DAY }, { readyDate: DAY }, { readyDate: '2027-01-12' });
  const suggestion = async () => (await team.admin.read(planId, 'suggestion { count dueCount }')).suggestion;
  expect(await suggestion()).toEqual({ count: 2, dueCount: 1 });
  await team.admin.mutate('planUpdate', { planId, addReadyShipments: true });
  expect(await suggestion()).toEqual({ count: 0, dueCount: 0 });
});
