import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

async function seeded() {
  const team = await seedTeam(server, founder);
  const { admin, teamId } = team;
  return {
    ...team,
    async bulk(verb, input) {
      const payload = await admin.mutate(
        `shipmentsBulk${verb}`,
        { teamId, ...input },
        'outcome { selectedCount changedCount }',
      );
      return Object.values(payload.outcome);
    },
    all: async (fields) => (await admin.read(teamId, `shipments { nodes { ${fields} } }`)).shipments.nodes,
  };
}

test('what is given is set on all that match, null clears, and the rest stays', async () => {
  const [{ ship, bulk, all }, other] = [await seeded(), await seeded()];
  await other.ship({ destination: 'Halle' });
  const line = { destination: 'Halle', customer: 'Adler', group: 'g' };
  const [, , cancelled] = await ship({ ...line, categories: ['dry', 'food'] }, line, line, { customer: 'Adler' });
  await bulk('Cancel', { shipmentIds: [cancelled] });
  const changes = { customer: null, priority: 3, mustLoad: true, dueDate: '2027-02-01', removeCategories: ['dry'] };
  const input = { filter: { destination: 'halle' }, ...changes, addCategories: ['food', 'Acid'] };
  expect(await bulk('Update', input)).toEqual([3, 2]);
  const changed = { customer: null, priority: 3, mustLoad: true, dueDate: '2027-02-01', categories: ['Acid', 'food'] };
  const same = { customer: 'Adler', priority: 0, mustLoad: false, dueDate: null, categories: [] };
  expect(await all('customer priority mustLoad dueDate categories group')).toMatchObject([
    { ...changed, group: 'g' },
    changed,
    same,
    same,
  ]);
  expect(await other.all('priority')).toEqual([{ priority: 0 }]);
  expect(await bulk('Update', input)).toEqual([3, 0]);
});

test('adding a category that is there already changes nothing, whatever its characters', async () => {
  const { ship, bulk } = await seeded();
  const shipmentIds = await ship({ categories: ['Ｆ', '😀', 'é', 'Z', 'a'] });
  expect(await bulk('Update', { shipmentIds, addCategories: ['a'] })).toEqual([1, 0]);
});

test('if one cannot take a change, none does, and the refusal names it', async () => {
  const { admin, teamId, ship, vehicle, plan, approved, all } = await seeded();
  const shipmentIds = await ship({}, { readyDate: '2027-01-10', splittable: true, pieces: 2 });
  await vehicle();
  await approved(await plan());
  const refusalOf = (input) => admin.refusal('shipmentsBulkUpdate', { teamId, shipmentIds, priority: 1, ...input });
  expect(await refusalOf({ dueDate: '2027-01-09' })).toEqual([
    { code: 'INVALID', field: ['input', 'dueDate'], message: 'The due date would be before the ready date for "b".' },
  ]);
  expect(await refusalOf({ splittable: false })).toMatchObject([
    { code: 'CONFLICT', message: expect.stringContaining('"b"') },
  ]);
  expect(await refusalOf({ priority: -1 })).toMatchObject([{ field: ['input', 'priority'] }]);
  expect(await refusalOf({ priority: undefined })).toMatchObject([{ message: 'Choose at least one field to change.' }]);
  expect(await all('priority dueDate')).toEqual(Array(2).fill({ priority: 0, dueDate: null }));
});

test('a selection is ids or a filter, and never another team’s', async () => {
  const [{ admin, teamId, ship, all }, other] = [await seeded(), await seeded()];
  const shipmentIds = [...(await ship({})), ...(await other.ship({}))];
  const refusalOf = (input) => admin.refusal('shipmentsBulkCancel', { teamId, ...input });
  expect(await refusalOf({ shipmentIds })).toMatchObject([{ code: 'NOT_FOUND', field: ['input', 'shipmentIds', '1'] }]);
  for (const input of [{}, { shipmentIds: [], filter: {} }])
    expect(await refusalOf(input)).toMatchObject([{ message: 'Give either shipmentIds or a filter.' }]);
  expect([...(await all('state')), ...(await other.all('state'))]).toEqual(Array(2).fill({ state: 'OPEN' }));
});

test('reopening puts each shipment back as it was, and its version is no longer out of date', async () => {
  const { admin, ship, vehicle, plan, approved, bulk, all } = await seeded();
  await ship({}, { weightKg: 50_000 });
  await vehicle();
  const versionId = await approved(await plan());
  expect(await bulk('Cancel', { shipmentIds: [] })).toEqual([0, 0]);
  expect(await bulk('Cancel', { filter: {} })).toEqual([2, 2]);
  expect(await admin.read(versionId, 'staleChanges { field }')).toEqual({ staleChanges: [{ field: 'state' }] });
  expect(await bulk('Reopen', { filter: { states: ['CANCELLED'] } })).toEqual([2, 2]);
  expect(await all('state')).toEqual([{ state: 'ALLOCATED' }, { state: 'OPEN' }]);
  expect(await admin.read(versionId, 'staleChanges { field }')).toEqual({ staleChanges: [] });
  expect(await bulk('Reopen', { filter: {} })).toEqual([2, 0]);
});
