import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const { admin, teamId, ship, vehicle, plan, approved } = await seedTeam(server);

async function expectTotalsToMatchRows(counts) {
  for (const states of ['null', '[]', '[OPEN]', '[ALLOCATED]', '[DISPATCHED, CANCELLED]']) {
    const { shipments } = await admin.read(
      teamId,
      `shipments(filter: { states: ${states} }) { totalCount totals { weightKg volumeM3 } nodes { weightKg volumeM3 state } }`,
    );
    const sum = (key) => shipments.nodes.reduce((total, line) => total + line[key], 0);
    expect(shipments).toMatchObject({
      totalCount: shipments.nodes.length,
      totals: { weightKg: sum('weightKg'), volumeM3: sum('volumeM3') },
    });
    if (states === 'null') expect(shipments.nodes.map(({ state }) => state[0]).join('')).toBe(counts);
  }
}

test('a list’s totals follow its shipments through every state', async () => {
  const [first, second, third] = await ship({ weightKg: 1 }, { weightKg: 20, pieces: 2 }, { weightKg: 300 });
  await vehicle();
  await admin.mutate('shipmentsCancel', { teamId, shipmentIds: [third] });
  const planId = await plan();
  await admin.mutate('planVersionRevoke', { versionId: await approved(planId), reason: 'Not yet' });
  await expectTotalsToMatchRows('OOC');

  const versionId = await approved(planId);
  await admin.mutate('shipmentUpdate', { shipmentId: first, weightKg: 4 });
  await expectTotalsToMatchRows('AAC');

  const [{ id: loadId }] = (await admin.read(versionId, 'loads { id }')).loads;
  await admin.mutate('planVersionDispatch', { versionId, shortfalls: [{ loadId, shipmentId: second, pieces: 1 }] });
  await admin.mutate('shipmentsBulkReopen', { teamId, shipmentIds: [third] });
  await expectTotalsToMatchRows('DOO');
});

test('a search finds open and closed shipments alike, and takes % and _ as they are', async () => {
  const [, closed] = await ship({ reference: 'Zug 5%' }, { reference: 'zug 5%_' }, { reference: 'zug 55' });
  await admin.mutate('shipmentsCancel', { teamId, shipmentIds: [closed] });
  const found = async (search) =>
    (await admin.read(teamId, `shipments(filter: { search: "${search}" }) { totalCount }`)).shipments.totalCount;
  expect([await found('ZUG 5'), await found('zug 5%'), await found('_')]).toEqual([3, 2, 1]);
});

test('values can be taken from the newest shipments alone', async () => {
  await ship({ customer: 'Old' }, { customer: 'New' });
  const { shipmentValues } = await admin.read(teamId, 'shipmentValues(field: CUSTOMER, amongLatest: 1) { value }');
  expect(shipmentValues).toEqual([{ value: 'New' }]);
});
