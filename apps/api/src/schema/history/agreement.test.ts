// The list of plans, a plan's page, the history and its downloads are four ways to the same figures.

import { read, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { afterAll, describe, expect, test } from 'vitest';
import { download } from '../../../test-support/download.ts';
import { FIGURES, historyReader } from '../../../test-support/history.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const team = await seedTeam(server);
const { admin, teamId } = team;
const history = historyReader(team);
const PERIOD = 'from=2027-01-01&to=2027-03-31';
const spread = (index, step) => ((index + 1) * step) % 1;

const vehicleId = await team.vehicle({ maxVolumeM3: 40, maxLoadingMetres: 8, cost: 612.35, count: 2 });
await team.vehicle({ name: '=Van', maxWeightKg: 3500, maxVolumeM3: 18, cost: 199.99, count: 1 });
for (const [day, departureDate] of ['2027-01-04', '2027-01-05', '2027-01-29', '2027-02-01', '2027-03-03'].entries()) {
  const lines = Array.from({ length: 9 }, (_, line) => day * 9 + line).map((index) => ({
    weightKg: 100 + 5000 * spread(index, Math.SQRT2),
    volumeM3: 1 + 20 * spread(index, Math.PI),
    loadingMetres: 2 * spread(index, Math.E),
    pieces: 7,
    destination: [null, 'Ulm', 'Köln, "Süd"', '@Hof'][index % 4],
    customer: ['Acme', null, 'Bolt'][index % 3],
  }));
  const planId = await team.plan({ departureDate, shipmentIds: await team.ship(...lines) });
  const versionId = await team.approved(planId, { goal: 'FILL', timeLimitSeconds: 0.2 });
  const { loads } = await admin.read(versionId, 'loads { id lines { shipment { id } } }');
  const shortfalls = [{ loadId: loads[0].id, shipmentId: loads[0].lines[0].shipment.id, pieces: 3 }];
  if (day === 1) await team.approved(planId, { goal: 'FILL', timeLimitSeconds: 0.1, weightShare: 1 });
  if (day === 2) await admin.mutate('planVersionRevoke', { versionId, reason: 'Called off' });
  if (day === 3) await admin.mutate('planVersionDispatch', { versionId, shortfalls });
  if (day === 4)
    await admin.mutate('planVersionDispatch', { versionId, shortfalls: [...shortfalls, { loadId: loads[1].id }] });
}

const sum = (rows, key) => rows.reduce((total, row) => total + Number(row[key] ?? 0), 0);
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, value && expect.closeTo(value, 2)]));
const totalsOf = (rows) => Object.fromEntries(['weightKg', 'volumeM3', 'cost'].map((key) => [key, sum(rows, key)]));
const csv = async (path) => parse((await download(admin, `teams/${teamId}/${path}`)).text(), { columns: true });

test('the history is what the plans’ pages show, less what did not leave, and so is the list of plans', async () => {
  const { plans } = await admin.read(
    teamId,
    `plans { nodes { departureDate approvedVersion {
      carried { ${FIGURES} }
      loads { id cost maxWeightKg weightKg volumeM3 lines { pieces } }
      dispatch { shortfalls { pieces weightKg volumeM3 load { id } } }
    } } }`,
  );
  const approved = plans.nodes.filter(({ approvedVersion }) => approvedVersion);
  expect(approved).toHaveLength(4);
  for (const { departureDate, approvedVersion: version } of approved) {
    const short = version.dispatch?.shortfalls ?? [];
    const piecesShort = (id) =>
      sum(
        short.filter(({ load }) => load.id === id),
        'pieces',
      );
    const left = version.loads.filter(({ id, lines }) => sum(lines, 'pieces') > piecesShort(id));
    const weightKg = sum(version.loads, 'weightKg') - sum(short, 'weightKg');
    const { total } = await history(`total { ${FIGURES} }`, {}, { from: departureDate, to: departureDate });
    expect(total).toMatchObject({
      loadCount: left.length,
      weightKg: expect.closeTo(weightKg, 6),
      volumeM3: expect.closeTo(sum(version.loads, 'volumeM3') - sum(short, 'volumeM3'), 8),
      weightUtilisation: expect.closeTo(weightKg / sum(left, 'maxWeightKg'), 12),
      cost: expect.closeTo(sum(left, 'cost'), 6),
    });
    expect(version.carried).toEqual(total);
  }
  expect((await history('total { loadCount }')).total.loadCount).toBe(
    sum(
      approved.map(({ approvedVersion }) => approvedVersion.carried),
      'loadCount',
    ),
  );
});

describe.each([
  ['no filter', {}],
  ['a vehicle', { vehicleId }],
  ['a destination', { destination: 'Köln, "Süd"' }],
  ['no customer', { customer: '' }],
])('with %s', (_, filter) => {
  const query = `${PERIOD}&${new URLSearchParams(filter)}`;

  test.each(['DAY', 'WEEK', 'MONTH', 'VEHICLE', 'PLANNER', 'DESTINATION', 'CUSTOMER', 'FULLEST_BY'])(
    'the rows by %s add up to the total, drill down to their loads, and download as they are',
    async (groupBy) => {
      const keys = 'from to vehicle { id } planner { id } destination customer fullestBy';
      const { total, rows } = await history(
        `total { ${FIGURES} } rows(groupBy: ${groupBy}) { label ${keys} ${FIGURES} }`,
        filter,
      );
      expect(total.loadCount).toBeGreaterThan(2);
      expect(total).toMatchObject(near(totalsOf(rows)));

      for (const { label: _, from, to, vehicle, planner, destination, customer, fullestBy, ...figures } of rows) {
        const own = { vehicleId: vehicle?.id, plannerId: planner?.id, destination, customer, fullestBy };
        const narrowed = { ...filter, ...Object.fromEntries(Object.entries(own).filter(([, key]) => key != null)) };
        const fields = `total { ${FIGURES} } loads { totalCount nodes { weightKg volumeM3 cost } }`;
        const drilled = await history(fields, narrowed, { from, to });
        expect(drilled.total).toEqual(near(figures));
        expect(drilled.loads.totalCount).toBe(figures.loadCount);
        expect(figures).toMatchObject(near(totalsOf(drilled.loads.nodes)));
      }

      const file = await csv(`history.csv?${query}&groupBy=${groupBy}`);
      const cells = (row) =>
        ['Loads', 'Weight (kg)', 'Volume utilisation', 'Cost (EUR)'].map((key) => Number(row[key]));
      expect(file.slice(0, -1).map(cells)).toEqual(
        [...rows, total].map((row) => [
          row.loadCount,
          row.weightKg,
          expect.closeTo(row.volumeUtilisation, 8),
          row.cost,
        ]),
      );
    },
  );

  test('the scatter has each load once, and each point drills down to its own', async () => {
    const bounds = 'minWeightPercent maxWeightPercent minVolumePercent maxVolumePercent';
    const { total, scatter } = await history(`total { loadCount } scatter { loadCount ${bounds} }`, filter);
    expect(sum(scatter, 'loadCount')).toBe(total.loadCount);
    for (const { loadCount, ...cell } of scatter)
      expect((await history('loads { totalCount }', { ...filter, ...cell })).loads.totalCount).toBe(loadCount);
  });

  test('the files of loads and of what was left have what the lists have', async () => {
    const { loads, leftBehind, leftBehindLines } = await history(
      'loads { nodes { weightKg } } leftBehind(groupBy: REASON) { count } leftBehindLines { totalCount nodes { weightKg } }',
      filter,
    );
    const weights = async (name) =>
      (await csv(`history/${name}.csv?${query}`)).map((row) => ({ weightKg: Number(row['Weight (kg)']) }));
    expect(await weights('loads')).toEqual(loads.nodes);
    expect(await weights('left-behind')).toEqual(leftBehindLines.nodes);
    expect(sum(leftBehind, 'count')).toBe(leftBehindLines.totalCount);
  });
});

test('a workbook is in the team’s units, and names stay text in both formats', async () => {
  await admin.mutate('teamUpdate', { teamId, unitSystem: 'US' });
  const { rows } = await history('rows(groupBy: VEHICLE) { weightKg costPerTonne }');
  const { bytes, name } = await download(admin, `teams/${teamId}/history.xlsx?${PERIOD}&groupBy=VEHICLE`);
  const sheet = read(bytes).Sheets.History;
  expect(name).toBe('Dispatch history 2027-01-01 to 2027-03-31.xlsx');
  expect([sheet.A2.t, sheet.A2.f]).toEqual(['s', undefined]);
  expect(utils.sheet_to_json(sheet)).toMatchObject([
    {
      Vehicle: '=Van',
      'Weight (lb)': expect.closeTo(rows[0].weightKg * 2.2046226, 1),
      'Cost per short ton (EUR)': expect.closeTo(rows[0].costPerTonne * 0.907185, 3),
    },
    { Vehicle: 'Truck' },
    { Vehicle: 'Total' },
    { Vehicle: 'Period before', Loads: 0 },
  ]);
  expect((await csv(`history.csv?${PERIOD}&groupBy=VEHICLE`))[0].Vehicle).toBe("'=Van");
});

test.each([
  ['history.csv', 'From must be a real date, written like 2027-01-11.'],
  [`history.csv?${PERIOD}&groupBy=constructor`, expect.stringContaining('"groupBy" must be one of DAY, WEEK')],
  [`history/loads.csv?${PERIOD}&custmer=Acme`, expect.stringContaining('There is no filter "custmer"')],
])('%s is refused', async (path, message) => {
  const { status, json } = await download(admin, `teams/${teamId}/${path}`);
  expect([status, json()]).toEqual([400, { errors: [{ message, extensions: { code: 'INVALID' } }] }]);
});
