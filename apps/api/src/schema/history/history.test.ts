import { afterAll, describe, expect, test } from 'vitest';
import { approvedLoads, FIGURES, historyReader } from '../../../test-support/history.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const team = await seedTeam(server);
const { admin, teamId, ship } = team;
const history = historyReader(team);
const planner = await team.join('PLANNER');
await planner.auth('update-user', { name: 'Night shift' });

const truck = await team.vehicle({ maxVolumeM3: 50, maxLoadingMetres: 10, cost: 600, count: 5 });
const van = await team.vehicle({ name: 'Van', maxWeightKg: 1000, maxVolumeM3: 10 });
const [steel, foam, bolts, loose, chairs, anvil, earlier] = await ship(
  { weightKg: 6000, volumeM3: 5, loadingMetres: 2, destination: 'Bremen', customer: 'Forge' },
  { weightKg: 1000, volumeM3: 10, loadingMetres: 1, destination: 'Bremen', customer: 'Sofa' },
  { weightKg: 2000, volumeM3: 5, loadingMetres: 1, destination: 'Kiel', customer: 'Forge' },
  { weightKg: 100, volumeM3: 8 },
  { weightKg: 1000, volumeM3: 20, loadingMetres: 1, destination: 'Kiel', customer: 'Sofa' },
  { reference: 'anvil', weightKg: 20_000, destination: 'Kiel', customer: 'Forge' },
  { weightKg: 5000, volumeM3: 10, destination: 'Kiel' },
);
await approvedLoads(team, '2026-10-01', [[truck, earlier]]);
const first = await approvedLoads(team, '2027-01-04', [[truck, steel, foam, bolts]], { left: [anvil] });
await approvedLoads(team, '2027-02-01', [[van, loose]], { left: [anvil] });
const last = await approvedLoads(team, '2027-03-31', [[truck, chairs]], {
  left: [anvil, ...(await ship({ reference: 'spare', customer: 'Sofa' }))],
  author: planner,
});

const rows = async (groupBy, fields, filter = {}) =>
  (await history(`rows(groupBy: ${groupBy}) { label ${fields} }`, filter)).rows.map(Object.values);

test('the total has every figure, and so has the period before', async () => {
  const { total, previous } = await history(
    `total { ${FIGURES} costedLoadCount } previous { from to total { loadCount costPerTonne } }`,
  );
  expect(total).toEqual({
    loadCount: 3,
    weightKg: 10_100,
    volumeM3: 48,
    loadingMetres: 5,
    weightUtilisation: expect.closeTo(10_100 / 21_000, 12),
    volumeUtilisation: expect.closeTo(48 / 110, 12),
    // The van has neither a floor length nor a cost, and so is in neither ratio.
    floorUtilisation: 5 / 20,
    cost: 1200,
    costPerTonne: 120,
    costedLoadCount: 2,
  });
  expect(previous).toEqual({ from: '2026-10-01', to: '2026-12-31', total: { loadCount: 1, costPerTonne: 120 } });
});

test('the extent names what there is to filter by', async () => {
  await team.vehicle({ name: 'Never used' });
  const fields = 'historyExtent { from to vehicles { name } destinations customers }';
  expect((await admin.read(teamId, fields)).historyExtent).toEqual({
    from: '2026-10-01',
    to: '2027-03-31',
    vehicles: [{ name: 'Truck' }, { name: 'Van' }],
    destinations: ['Bremen', 'Kiel'],
    customers: ['Forge', 'Sofa'],
  });
  expect(await admin.read((await seedTeam(server, admin)).teamId, fields)).toEqual({ historyExtent: null });
});

test('what no vehicle has is null, and not zero', async () => {
  const { total } = await history('total { floorUtilisation cost costPerTonne }', { vehicleId: van });
  expect(Object.values(total)).toEqual([null, null, null]);
});

describe('a load for several destinations and customers', () => {
  // The three lines of the first truck take 0.6, 0.2 and 0.2 of it, each in its largest measure.
  test('is shared out: cargo as it is, capacity in proportion, and cost by the room taken', async () => {
    expect(await rows('DESTINATION', 'loadCount weightKg maxWeightKg cost')).toEqual([
      ['Bremen', 1, 7000, 7777.778, 480],
      ['Kiel', 2, 3000, 12_222.222, 720],
      ['No destination', 1, 100, 1000, null],
    ]);
    expect(await rows('CUSTOMER', 'loadCount volumeM3 maxVolumeM3 cost')).toEqual([
      ['Forge', 1, 10, 25, 480],
      ['No customer', 1, 8, 10, null],
      ['Sofa', 2, 30, 75, 720],
    ]);
  });

  test('counts once under a filter, however many of its shares match', async () => {
    for (const [filter, weightKg] of [
      [{ destination: 'Bremen' }, 7000],
      [{ customer: 'Forge' }, 8000],
      [{ customer: 'Forge', destination: 'Kiel' }, 2000],
    ]) {
      const { total, loads } = await history(
        'total { loadCount weightKg weightUtilisation } loads { totalCount nodes { weightKg weightUtilisation destinations } }',
        filter,
      );
      expect(total).toEqual({ loadCount: 1, weightKg, weightUtilisation: expect.closeTo(0.9, 12) });
      const load = { weightKg, weightUtilisation: 0.9, destinations: ['Bremen', 'Kiel'] };
      expect(loads).toEqual({ totalCount: 1, nodes: [load] });
    }
  });

  test('counts once in each row, under a filter too', async () => {
    expect(await rows('DESTINATION', 'loadCount', { customer: 'Forge' })).toEqual([
      ['Bremen', 1],
      ['Kiel', 1],
    ]);
  });
});

test('by planner, a version counts for its author', async () => {
  expect(await rows('PLANNER', 'loadCount')).toEqual([
    ['Night shift', 1],
    ['Tester', 2],
  ]);
});

test('by the measure that was fullest, it shows what runs out', async () => {
  expect(await rows('FULLEST_BY', 'loadCount')).toEqual([
    ['Volume', 2],
    ['Weight', 1],
  ]);
});

test('a row of time has its days, cut to the period', async () => {
  expect(await rows('WEEK', 'from to')).toEqual([
    ['2027-W01', '2027-01-04', '2027-01-10'],
    ['2027-W05', '2027-02-01', '2027-02-07'],
    ['2027-W13', '2027-03-29', '2027-03-31'],
  ]);
  expect((await rows('MONTH', 'from to'))[1]).toEqual(['2027-02', '2027-02-01', '2027-02-28']);
});

test('the emptiest load is the one that is least full in its fullest measure', async () => {
  const { loads } = await history('loads(sortBy: FILL) { nodes { departureDate load { vehicleName } } }');
  expect(loads.nodes.map(({ departureDate }) => departureDate)).toEqual(['2027-03-31', '2027-02-01', '2027-01-04']);
});

test.each(['DEPARTURE_DATE', 'FILL', 'WEIGHT_UTILISATION', 'VOLUME_UTILISATION'])(
  'loads page by %s, in both directions',
  async (sortBy) => {
    for (const direction of ['ASC', 'DESC']) {
      const list = async (page) =>
        (
          await history(
            `loads(sortBy: ${sortBy}, direction: ${direction}, ${page}) { nodes { load { id } } pageInfo { endCursor } }`,
          )
        ).loads;
      const start = await list('first: 1');
      const rest = await list(`after: "${start.pageInfo.endCursor}"`);
      expect([...start.nodes, ...rest.nodes]).toEqual((await list('first: 9')).nodes);
    }
  },
);

describe('what was left behind', () => {
  const left = async (groupBy, filter = {}) =>
    (await history(`leftBehind(groupBy: ${groupBy}) { label count commonestReason }`, filter)).leftBehind.map(
      Object.values,
    );

  test('comes the most often first, with its reason', async () => {
    expect(await left('SHIPMENT')).toEqual([
      ['anvil', 3, 'TOO_HEAVY'],
      ['spare', 1, 'NOT_PLACED'],
    ]);
    expect(await left('DESTINATION')).toEqual([
      ['Kiel', 3, 'TOO_HEAVY'],
      ['No destination', 1, 'NOT_PLACED'],
    ]);
  });

  test('follows the filter', async () => {
    expect(await left('REASON', { vehicleId: van })).toEqual([['TOO_HEAVY', 1, 'TOO_HEAVY']]);
    expect(await left('CUSTOMER', { destination: '' })).toEqual([['Sofa', 1, 'NOT_PLACED']]);
  });

  test('drills down to its plans, in pages', async () => {
    const lines = async (page) =>
      (
        await history(
          `leftBehindLines(shipmentId: "${anvil}", ${page}) { totalCount nodes { version { id } } pageInfo { endCursor } }`,
        )
      ).leftBehindLines;
    const start = await lines('first: 2');
    expect([start.totalCount, start.nodes[0].version.id]).toEqual([3, last]);
    const rest = await lines(`after: "${start.pageInfo.endCursor}"`);
    expect([rest.totalCount, rest.nodes]).toEqual([3, [{ version: { id: first } }]]);
    expect((await lines('first: 1')).totalCount).toBe(3);
  });
});

test('a load that stayed at the dock is left behind, and no longer a load', async () => {
  const [gone, stayed] = await ship({}, { reference: 'stayed' });
  const versionId = await approvedLoads(team, '2028-01-03', [
    [truck, gone],
    [truck, stayed],
  ]);
  const { loads } = await admin.read(versionId, 'loads { id lines { reference } }');
  const loadId = loads.find(({ lines }) => lines[0].reference === 'stayed').id;
  await admin.mutate('planVersionDispatch', { versionId, shortfalls: [{ loadId }] });
  const fields = 'total { loadCount cost } leftBehind(groupBy: SHIPMENT) { label weightKg commonestReason }';
  expect(await history(fields, {}, { from: '2028-01-01', to: '2028-12-31' })).toEqual({
    total: { loadCount: 1, cost: 600 },
    leftBehind: [{ label: 'stayed', weightKg: 1000, commonestReason: 'DID_NOT_LEAVE' }],
  });
});

test('cargo without weight or volume still has its share', async () => {
  const letters = await ship(...['Ulm', 'Hof'].map((destination) => ({ weightKg: 0, volumeM3: 0, destination })));
  await approvedLoads(team, '2029-01-02', [[truck, ...letters]]);
  const year = { from: '2029-01-01', to: '2029-12-31' };
  const { rows } = await history('rows(groupBy: DESTINATION) { cost maxWeightKg costPerTonne }', {}, year);
  expect(rows).toEqual(Array(2).fill({ cost: 300, maxWeightKg: 5000, costPerTonne: null }));
});

test('another team sees none of it, even by naming its vehicle', async () => {
  const other = historyReader(await seedTeam(server, admin));
  for (const filter of [{}, { vehicleId: truck }, { customer: 'Forge' }])
    expect(await other('total { loadCount } scatter { loadCount } leftBehindLines { totalCount }', filter)).toEqual({
      total: { loadCount: 0 },
      scatter: [],
      leftBehindLines: { totalCount: 0 },
    });
});

test.each([
  ['from: "2027-03-02", to: "2027-03-01"', 'The first day must not be after the last.'],
  ['from: "2027-02-30", to: "2027-03-01"', 'From must be a real date, written like 2027-01-11.'],
  [
    'from: "2027-01-01", to: "2027-03-01", filter: { minWeightPercent: 101 }',
    'Min weight percent must be at most 100.',
  ],
])('history(%s) is refused', async (given, message) => {
  const { errors } = await admin.request(`{ node(id: "${teamId}") { ... on Team { history(${given}) { from } } } }`);
  expect(errors).toMatchObject([{ message, extensions: { code: 'INVALID' } }]);
});
