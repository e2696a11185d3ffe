import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const { admin, teamId, ship } = await seedTeam(server);
const ids = await ship(
  { customer: 'Müller', destination: 'Halle', dueDate: '2027-01-12', pieces: 10, categories: ['food'], group: 'g' },
  { customer: 'adler', destination: 'Halle (Saale)', readyDate: '2027-01-10', priority: 2, description: '50% off' },
  { customer: 'MÜLLER', readyDate: '2027-01-12', dueDate: '2027-01-20', pieces: 9, weightKg: 999.5, mustLoad: true },
  { destination: 'erfurt', volumeM3: 0.5, categories: ['acid', 'food'] },
);
await (await seedTeam(server)).ship({ customer: 'Müller', categories: ['food'] });

const LIST = `query ($teamId: ID!, $filter: ShipmentFilter, $sortBy: ShipmentSortKey! = CREATED,
    $direction: SortDirection! = ASC, $first: Int, $after: String) {
  node(id: $teamId) { ... on Team {
    shipments(filter: $filter, sortBy: $sortBy, direction: $direction, first: $first, after: $after) {
      totalCount ids nodes { reference } pageInfo { hasNextPage endCursor }
    }
  } }
}`;
const list = async (variables) => (await admin.query(LIST, { teamId, ...variables })).node.shipments;

test.each([
  [{ customer: 'müller' }, 'ac'],
  [{ destination: 'halle' }, 'a'],
  [{ search: 'HALLE' }, 'ab'],
  [{ search: '%' }, 'b'],
  [{ search: 'Müller Halle' }, ''],
  [{ category: 'food', search: ' ' }, 'ad'],
  [{ group: 'g' }, 'a'],
  [{ mustLoad: false }, 'abd'],
  [{ readyBy: '2027-01-10' }, 'abd'],
  [{ readyFrom: '2027-01-10', readyBy: '2027-01-11' }, 'b'],
  [{ dueBy: '2027-01-12' }, 'a'],
  [{ dueFrom: '2027-01-12', customer: 'Müller', states: ['OPEN'] }, 'ac'],
  [{ states: [] }, ''],
])('the filter %j finds %j', async (filter, references) => {
  const expected = [...references];
  expect(await list({ filter })).toMatchObject({
    totalCount: expected.length,
    nodes: expected.map((reference) => ({ reference })),
    ids: expected.map((reference) => ids['abcd'.indexOf(reference)]),
  });
});

test.each(
  Object.entries({
    CREATED: 'abcd',
    REFERENCE: 'abcd',
    WEIGHT: 'cabd',
    VOLUME: 'dabc',
    PIECES: 'bdca',
    PRIORITY: 'acdb',
    CUSTOMER: 'bacd',
    DESTINATION: 'dabc',
    READY_DATE: 'adbc',
    DUE_DATE: 'acbd',
  }),
)('by %s, pages of one go through ties and blanks in either direction', async (sortBy, expected) => {
  for (const direction of ['ASC', 'DESC']) {
    const seen = [];
    for (let page = { pageInfo: { hasNextPage: true } }; page.pageInfo.hasNextPage && seen.length < 9; ) {
      page = await list({ sortBy, direction, first: 1, after: page.pageInfo.endCursor });
      seen.push(page.nodes[0].reference);
    }
    expect((direction === 'ASC' ? seen : seen.reverse()).join('')).toBe(expected);
  }
});

test('a cursor of another order and an impossible date are refused by name', async () => {
  const { endCursor } = (await list({ sortBy: 'CUSTOMER', first: 1 })).pageInfo;
  const errorOf = async (variables) => (await admin.request(LIST, { teamId, ...variables })).errors[0].message;
  for (const sortBy of ['CREATED', 'WEIGHT', 'DUE_DATE'])
    expect(await errorOf({ sortBy, after: endCursor })).toMatch(/is not one of this list in this order/);
  expect(await errorOf({ filter: { dueBy: '2027-02-30' } })).toMatch(/^Due by must be a real date/);
});

test('a field’s values are the team’s own, the most used first', async () => {
  expect(await admin.read(teamId, 'shipmentValues(field: CATEGORY) { value shipmentCount }')).toEqual({
    shipmentValues: [
      { value: 'food', shipmentCount: 2 },
      { value: 'acid', shipmentCount: 1 },
    ],
  });
});

test('a search counts, sorts and selects all its matches, whether they are a thousand or more', async () => {
  const team = await seedTeam(server);
  const lines = Array.from({ length: 1003 }, (_, index) => ({
    reference: `${index < 1000 ? 'SO' : 'PO'}-${index}`,
    weightKg: index + 1,
  }));
  await team.ship(...lines, { reference: 'other', weightKg: 5000 });
  for (const [search, count, heaviest] of [
    ['so-', 1000, 'SO-999'],
    ['o-', 1003, 'PO-1002'],
  ]) {
    const fields = 'totalCount ids totals { weightKg } nodes { reference }';
    const given = `filter: { search: "${search}" }, sortBy: WEIGHT, direction: DESC, first: 1`;
    const { shipments } = await team.admin.read(team.teamId, `shipments(${given}) { ${fields} }`);
    expect({ ...shipments, ids: shipments.ids.length }).toEqual({
      totalCount: count,
      ids: count,
      totals: { weightKg: (count * (count + 1)) / 2 },
      nodes: [{ reference: heaviest }],
    });
  }
});
