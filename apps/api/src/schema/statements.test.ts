// No list makes a query a row. The lists and their fields come from the schema, so that new ones are covered too.
import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { dashboardQueries } from '../../test-support/dashboard-queries.ts';
import { scriptOf } from '../../test-support/script.ts';
import { DAY, seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { schema } from './index.ts';

/** Each reads a whole problem, and is meant for one record at a time, like a list within a list. */
const FOR_ONE_RECORD = ['problem', 'editingBasis', 'staleChanges', 'approvalConflicts'];
const DEPTH = 2;
const LARGE = 6;

const server = await testServer({ worker: false });
afterAll(server.close);

/** Has `size` of every kind of record, in every state that a list shows. */
async function teamOfSize(size) {
  const team = await seedTeam(server);
  const { admin, teamId } = team;
  await admin.mutate('teamUpdate', { teamId, allowSelfApproval: true });
  const times = (make) => Promise.all(Array.from({ length: size }, (_, index) => make(index)));
  const vehicles = await times(async () => ({ vehicleId: await team.vehicle() }));
  const lines = (await times(() => team.ship({}))).flat();
  const planId = await team.plan({ vehicles, shipmentIds: lines });
  const add = lines.map((shipmentId) => ({ shipmentId, ...vehicles[0] }));
  await admin.mutate('planPinsUpdate', { planId, add });
  await server.db.incompatibleCategories.createMany({
    data: await times((index) => ({ teamId: teamId.slice(5), first: 'acid', second: `base ${index}` })),
  });
  for (let index = 0; index < size; index++) {
    const planner = await team.join('PLANNER');
    await scriptOf(admin, teamId, 'VIEWER');
    await admin.mutate('invitationCreate', { teamId, email: `${index}@example.com`, role: 'VIEWER' });
    const { invitation } = await admin.mutate(
      'invitationCreate',
      { teamId, email: `old${index}@example.com`, role: 'VIEWER' },
      'invitation { id }',
    );
    await server.db.invitation.update({
      where: { id: invitation.id.split('_')[1] },
      data: { expiresAt: new Date(Date.now() - 1000) },
    });
    const vehicleId = await team.vehicle();
    const own = { pieces: 2, weightKg: 1000 * (index + 1), destination: `Town ${index}`, customer: `Buyer ${index}` };
    const shipmentIds = await team.ship(own, { weightKg: 20_000 });
    await admin.mutate('shipmentUpdate', { shipmentId: shipmentIds[0], conflictsWithIds: [shipmentIds[1]] });
    const sent = await team.plan({ shipmentIds, vehicles: [{ vehicleId }] });
    await admin.mutate('planPinsUpdate', { planId: sent, add: [{ shipmentId: shipmentIds[0], vehicleId }] });
    const { id: versionId, loads } = (await planner.solve(sent, { goal: 'FILL' }, 'loads { id }')).version;
    await planner.mutate('planVersionSubmit', { versionId });
    await admin.mutate('commentCreate', { versionId, loadId: loads[0].id, body: 'Fine' });
    await admin.mutate('planVersionApprove', { versionId });
    const shortfalls = [{ loadId: loads[0].id, shipmentId: shipmentIds[0], pieces: 1 }];
    await admin.mutate('planVersionDispatch', { versionId, shortfalls });
    const waiting = await team.submitted(planId);
    await planner.mutate('commentCreate', { versionId: waiting, body: 'Soon?' });
    await team.plan({ departureDate: '9000-01-01', shipmentIds: [shipmentIds[1]] });
  }
  return { admin, Team: teamId, Plan: planId };
}

// The worker stops before anything is counted, because it polls.
const worker = await server.addWorker();
const [small, large] = await Promise.all([teamOfSize(1), teamOfSize(LARGE)]);
await worker.stop();

const isConnection = (type) => type.name.endsWith('Connection');
const fieldsOf = (type) => Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument));

function everythingOf(type, depth) {
  if (isConnection(type))
    return `{ totalCount nodes ${everythingOf(getNamedType(type.getFields().nodes.type), depth)} }`;
  const fields = fieldsOf(type).flatMap(({ name, type: wrapped }) => {
    const inner = getNamedType(wrapped);
    if (FOR_ONE_RECORD.includes(name) || isConnection(inner)) return [];
    if (isLeafType(inner)) return name;
    if (inner.name === 'Team') return `${name} { name }`;
    return depth > 0 ? `${name} ${everythingOf(inner, depth - 1)}` : [];
  });
  return `{ ${fields.join(' ')} }`;
}

function listsOf(typeName) {
  const lists = fieldsOf(schema.getType(typeName)).filter(
    ({ type }) => isConnection(getNamedType(type)) || (`${type}`.startsWith('[') && !isLeafType(getNamedType(type))),
  );
  return lists.map(({ name, type, args }) => {
    const first = args.some((argument) => argument.name === 'first') ? '(first: 100)' : '';
    return [name, `${name}${first} ${everythingOf(getNamedType(type), DEPTH)}`];
  });
}

const within = (field, lists) => lists.map(([name, fields]) => ['Team', name, `${field} { ${fields} }`]);
const rowsBy = (field, groupBy, type) => [
  `${field} by ${groupBy}`,
  `${field}(groupBy: ${groupBy}) ${everythingOf(schema.getType(type), DEPTH)}`,
];
const LISTS = [
  ...['Team', 'Plan'].flatMap((type) => listsOf(type).map((list) => [type, ...list])),
  ...within('inbox', listsOf('Inbox')),
  ...within(`history(from: "${DAY}", to: "${DAY}")`, [
    ...listsOf('History'),
    ...['VEHICLE', 'PLANNER', 'DESTINATION'].map((groupBy) => rowsBy('rows', groupBy, 'UtilisationRow')),
    rowsBy('leftBehind', 'SHIPMENT', 'LeftBehindRow'),
  ]),
];

const rowsIn = (answer) => (Array.isArray(answer) ? answer.length : rowsIn(answer.nodes ?? Object.values(answer)[0]));

async function statementsFor(team, type, fields) {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    const answer = await team.admin.read(team[type], fields);
    return { statements: query.mock.calls.length, rows: rowsIn(answer) };
  } finally {
    query.mockRestore();
  }
}

test.each(LISTS)('%s: %s takes no statement a row', async (type, _, fields) => {
  const [few, many] = [await statementsFor(small, type, fields), await statementsFor(large, type, fields)];
  expect(many.rows).toBeGreaterThan(few.rows);
  // Not equal: how reads fall into batches depends on which answer comes first.
  expect(many.statements - few.statements).toBeLessThan(Math.min(LARGE - 1, many.rows - few.rows));
});

test('a query a row would be noticed', async () => {
  const fields = 'plans { nodes { versions { totalCount } } }';
  const [few, many] = [await statementsFor(small, 'Team', fields), await statementsFor(large, 'Team', fields)];
  expect(many.statements - few.statements).toBe(many.rows - few.rows);
});

// Under load, the plan's page is what a server spends most of its time on.
test.each([
  ['Plan', 20],
  ['Version', 20],
])('the dashboard’s %s query takes at most %i statements', async (name, most) => {
  const text = dashboardQueries().find((operation) => operation.includes(`query ${name}(`));
  const ask = () => large.admin.query(text, { planId: large.Plan, number: 1, forPlanner: true });
  const first = await ask();
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  expect(await ask()).toEqual(first);
  expect(query.mock.calls.length).toBeLessThanOrEqual(most);
});
