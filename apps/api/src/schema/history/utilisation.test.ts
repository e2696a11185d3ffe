import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const { admin, teamId, ship, vehicle, plan, approved, submitted } = await seedTeam(server);
const van = await vehicle({ name: 'van', maxWeightKg: 1000, maxVolumeM3: 5, weightFactor: 0.9 });
const truck = await vehicle({ name: 'Truck', maxWeightKg: 9000, maxVolumeM3: 15, count: 4 });

async function trip(departureDate, vehicleId, weightKg, volumeM3) {
  return plan({ departureDate, shipmentIds: await ship({ weightKg, volumeM3 }), vehicles: [{ vehicleId }] });
}
await approved(await trip('2026-12-31', van, 900, 5));
const twice = await trip('2027-01-03', truck, 900, 3);
await approved(twice);
await approved(twice);
await approved(await trip('2027-01-04', truck, 4500, 15));
await submitted(await trip('2027-01-04', truck, 1, 1));
await admin.mutate('planVersionRevoke', {
  versionId: await approved(await trip('2027-01-05', van, 1, 1)),
  reason: 'No',
});

const FIGURES = '{ label loadCount weightUtilisation volumeUtilisation }';
async function rows(groupBy, from = '2026-12-31', to = '2027-01-31') {
  const { utilisation } = await admin.read(
    teamId,
    `utilisation(from: "${from}", to: "${to}", groupBy: ${groupBy}) ${FIGURES}`,
  );
  return utilisation.map(Object.values);
}

test.each([
  [
    'DAY',
    [
      ['2026-12-31', 1, 0.9, 1],
      ['2027-01-03', 1, 0.1, 0.2],
      ['2027-01-04', 1, 0.5, 1],
    ],
  ],
  [
    'WEEK',
    [
      ['2026-W53', 2, 0.18, 0.4],
      ['2027-W01', 1, 0.5, 1],
    ],
  ],
  [
    'MONTH',
    [
      ['2026-12', 1, 0.9, 1],
      ['2027-01', 2, 0.3, 0.6],
    ],
  ],
  [
    'VEHICLE',
    [
      ['Truck', 2, 0.3, 0.6],
      ['van', 1, 0.9, 1],
    ],
  ],
])('by %s: approved load over the rated capacity of the units used', async (groupBy, expected) => {
  expect(await rows(groupBy)).toEqual(expected);
});

test('both dates are included, and a period without loads has no rows', async () => {
  expect(await rows('MONTH', '2027-01-03', '2027-01-03')).toEqual([['2027-01', 1, 0.1, 0.2]]);
  expect(await rows('DAY', '2027-01-05', '2027-12-31')).toEqual([]);
});

test('the total sums the same loads, and another team has none', async () => {
  const total = `utilisationTotal(from: "2026-01-01", to: "2027-12-31") ${FIGURES}`;
  const { utilisationTotal } = await admin.read(teamId, total);
  expect(utilisationTotal).toMatchObject({ loadCount: 3, weightUtilisation: expect.closeTo(6300 / 19_000, 12) });
  const other = await seedTeam(server, admin);
  expect((await admin.read(other.teamId, total)).utilisationTotal).toMatchObject({
    loadCount: 0,
    weightUtilisation: 0,
  });
});

test('pieces that did not leave are left out', async () => {
  const versionId = await approved(
    await plan({
      departureDate: '2028-01-01',
      shipmentIds: await ship({ weightKg: 9000, volumeM3: 15, pieces: 10 }),
      vehicles: [{ vehicleId: truck }],
    }),
  );
  const [{ id: loadId, lines }] = (await admin.read(versionId, 'loads { id lines { shipment { id } } }')).loads;
  expect(await rows('DAY', '2028-01-01', '2028-01-01')).toEqual([['2028-01-01', 1, 1, 1]]);
  const shortfalls = [{ loadId, shipmentId: lines[0].shipment.id, pieces: 4 }];
  await admin.mutate('planVersionDispatch', { versionId, shortfalls });
  expect(await rows('DAY', '2028-01-01', '2028-01-01')).toEqual([['2028-01-01', 1, 0.6, 0.6]]);
});
