import { afterAll, describe, expect, test } from 'vitest';
import { scriptOf } from '../../test-support/script.ts';
import { DAY, seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { DOWNLOADS } from '../http/downloads/download-table.ts';
import { schema } from './index.ts';

const ROLES = ['VIEWER', 'PLANNER', 'APPROVER', 'ADMIN'];
const server = await testServer();
afterAll(server.close);

const team = await seedTeam(server);
const { admin, teamId } = team;
await admin.mutate('teamUpdate', { teamId, allowSelfApproval: true });
const [shipmentId] = await team.ship({});
const vehicleId = await team.vehicle();
const planId = await team.plan();
const versionId = await team.draft(planId);
const { run, loads } = await admin.read(versionId, 'run { id } loads { id }');
const invite = { teamId, email: 'new@example.com', role: 'VIEWER' };
const { invitation } = await admin.mutate('invitationCreate', invite, 'invitation { id }');
const members = {
  VIEWER: await team.join('VIEWER'),
  PLANNER: await team.join('PLANNER'),
  APPROVER: await team.join('APPROVER'),
  ADMIN: admin,
};
/** The admin's, so that only the token's own role holds it back. */
const tokens = Object.fromEntries(
  await Promise.all(ROLES.map(async (role) => [role, await scriptOf(admin, teamId, role)])),
);
/** Revoked. */
const spareToken = await scriptOf(admin, teamId, 'VIEWER');
await admin.mutate('apiTokenRevoke', { apiTokenId: spareToken.id });
const outside = await seedTeam(server);
/** A member's, but for another of their teams. */
const foreignToken = await scriptOf(admin, (await seedTeam(server, admin)).teamId, 'ADMIN');
const insiders = ROLES.flatMap((role) => [
  [role, members[role]],
  [role, tokens[role]],
]);
const outsiders = [outside.admin, foreignToken];
const {
  members: [member],
  batches,
} = await admin.read(teamId, 'members { id user { id } } batches { nodes { id } }');

const line = { reference: 'x', weightKg: 1, volumeM3: 1 };
const file = { teamId, kind: 'SHIPMENTS', fileName: 'a.csv', contentBase64: '' };
/** The least role, and an input. */
const MUTATIONS = {
  teamUpdate: ['ADMIN', { teamId, name: 'Renamed' }],
  teamIncompatibleCategoriesUpdate: ['PLANNER', { teamId, add: [] }],
  invitationCreate: ['ADMIN', invite],
  invitationRevoke: ['ADMIN', { invitationId: invitation.id }],
  invitationRenew: ['ADMIN', { invitationId: invitation.id }],
  memberUpdate: ['ADMIN', { memberId: member.id, role: 'ADMIN' }],
  memberRemove: ['ADMIN', { memberId: member.id }],
  apiTokenRevoke: ['ADMIN', { apiTokenId: spareToken.id }],
  inboxMarkRead: ['VIEWER', { teamId }],
  shipmentsBulkUpdate: ['PLANNER', { teamId, shipmentIds: [shipmentId], customer: 'Acme' }],
  shipmentsBulkCancel: ['PLANNER', { teamId, shipmentIds: [] }],
  shipmentsBulkReopen: ['PLANNER', { teamId, shipmentIds: [] }],
  vehiclesBulkArchive: ['PLANNER', { teamId, vehicleIds: [] }],
  vehiclesBulkRestore: ['PLANNER', { teamId, vehicleIds: [] }],
  vehicleCountOverridesSet: ['PLANNER', { vehicleId, from: DAY, count: 5 }],
  vehicleCountOverridesClear: ['PLANNER', { vehicleId, from: DAY }],
  shipmentsCreate: ['PLANNER', { teamId, shipments: [line] }],
  shipmentsImport: ['PLANNER', { teamId, fileName: 'a.csv', contentBase64: '' }],
  importPreview: ['PLANNER', file],
  importConfirm: ['PLANNER', file],
  paperExampleLoad: ['PLANNER', { teamId }],
  shipmentUpdate: ['PLANNER', { shipmentId, customer: 'Acme' }],
  shipmentsCancel: ['PLANNER', { teamId, shipmentIds: [] }],
  vehicleCreate: ['PLANNER', { teamId, name: 'Van', maxWeightKg: 1, maxVolumeM3: 1 }],
  vehicleUpdate: ['PLANNER', { vehicleId, name: 'Lorry' }],
  planCreate: ['PLANNER', { teamId, name: 'Other', departureDate: DAY }],
  planUpdate: ['PLANNER', { planId, name: 'Tuesday' }],
  planPinsUpdate: ['PLANNER', { planId, add: [] }],
  runStart: ['PLANNER', { planId, timeLimitSeconds: -1 }],
  planAlternativesStart: ['PLANNER', { planId, timeLimitSeconds: -1 }],
  runStop: ['PLANNER', { runId: run.id }],
  runCancel: ['PLANNER', { runId: run.id }],
  planVersionEdit: ['PLANNER', { versionId, loads: [] }],
  planVersionRestore: ['PLANNER', { versionId }],
  commentCreate: ['PLANNER', { versionId, body: 'Hm' }],
  planVersionDispatch: ['PLANNER', { versionId }],
  planVersionSubmit: ['PLANNER', { versionId }],
  planVersionWithdraw: ['PLANNER', { versionId }],
  planVersionApprove: ['APPROVER', { versionId }],
  planVersionReject: ['APPROVER', { versionId, reason: 'No' }],
  planVersionRevoke: ['APPROVER', { versionId, reason: 'No' }],
  vehicleArchive: ['PLANNER', { vehicleId }],
};
const FOR_ADMINS_IN_PERSON = { demoDelete: { teamId } };
const FOR_ANY_ACCOUNT = { teamCreate: { name: 'Mine' }, invitationAccept: { token: 'x' }, demoCreate: { days: -1 } };
const FOR_ANY_MEMBER_IN_PERSON = { apiTokenCreate: { teamId, name: 'Mine', role: 'VIEWER' }, teamLeave: { teamId } };

const SUBSCRIPTIONS = {
  runUpdated: `runUpdated(runId: "${run.id}")`,
  teamUpdated: `teamUpdated(teamId: "${teamId}")`,
  inboxUpdated: `inboxUpdated(teamId: "${teamId}")`,
};

/** Whose each is: the team's, or any account's. */
const DOWNLOAD_ROWS = Object.fromEntries(
  [
    ['/versions/:id', 'pdf xlsx csv json', versionId],
    ['/versions/:id/problem', 'json', versionId],
    ['/teams/:id/audit-log', 'xlsx csv', teamId],
    ['/teams/:id/history', 'xlsx csv', teamId],
    ['/teams/:id/history/loads', 'xlsx csv', teamId],
    ['/teams/:id/history/left-behind', 'xlsx csv', teamId],
    ['/teams/:id/shipments', 'xlsx csv json', teamId],
    ['/teams/:id/vehicles', 'xlsx csv json', teamId],
    ['/templates/shipments', 'xlsx csv'],
    ['/templates/vehicles', 'xlsx csv'],
  ].flatMap(([stem, endings, id]) => endings.split(' ').map((ending) => [`${stem}.${ending}`, id])),
);

/** The ways into the graph that take no record of a team. `node` and `comparison` have tests below. */
const OTHER_QUERIES =
  'dangerousGoodsTable importChoices invitationPreview oidcProviderName signUpRequirement teams vehiclePresets viewer viewerSignInMethods'.split(
    ' ',
  );

const codeFor = async (client, name, input) => (await client.refusal(name, input))[0]?.code;
const fieldsOf = (type) => Object.keys(schema.getType(type).getFields());

test.each([
  [
    'mutation',
    Object.keys({ ...MUTATIONS, ...FOR_ANY_ACCOUNT, ...FOR_ANY_MEMBER_IN_PERSON, ...FOR_ADMINS_IN_PERSON }),
    fieldsOf('Mutation'),
  ],
  ['subscription', Object.keys(SUBSCRIPTIONS), fieldsOf('Subscription')],
  ['query', [...OTHER_QUERIES, 'node', 'comparison'], fieldsOf('Query')],
  ['download', Object.keys(DOWNLOAD_ROWS), DOWNLOADS.map(({ path }) => path)],
])('every %s has a row here', (_, rows, operations) => {
  expect(rows.sort()).toEqual(operations.sort());
});

test.each(Object.entries(FOR_ANY_ACCOUNT))('%s needs an account', async (name, input) => {
  for (const client of [server.stranger(), tokens.ADMIN]) expect(await codeFor(client, name, input)).toBe('FORBIDDEN');
  for (const client of [outside.admin, ...Object.values(members)])
    expect(await codeFor(client, name, input)).not.toBe('FORBIDDEN');
});

test.each(Object.entries(FOR_ANY_MEMBER_IN_PERSON))('%s is for any member, in person', async (name, input) => {
  for (const client of [server.stranger(), tokens.ADMIN]) expect(await codeFor(client, name, input)).toBe('FORBIDDEN');
  expect(await codeFor(outside.admin, name, input)).toBe('NOT_FOUND');
  for (const role of ROLES) {
    const newcomer = await team.join(role);
    expect(await codeFor(newcomer, name, input)).toBeUndefined();
    await newcomer.refusal('teamLeave', { teamId });
  }
});

test.each(Object.entries(FOR_ADMINS_IN_PERSON))('%s is for an admin, in person', async (name, input) => {
  for (const client of [server.stranger(), tokens.ADMIN, members.APPROVER])
    expect(await codeFor(client, name, input)).toBe('FORBIDDEN');
  expect(await codeFor(outside.admin, name, input)).toBe('NOT_FOUND');
  expect(await codeFor(admin, name, input)).toBe('CONFLICT');
});

test.each(Object.entries(MUTATIONS))('%s needs its role in that team', async (name, [least, input]) => {
  const may = ([role]) => ROLES.indexOf(role) >= ROLES.indexOf(least);
  const events = await server.db.auditEvent.count();
  expect(await codeFor(server.stranger(), name, input)).toBe('FORBIDDEN');
  for (const client of outsiders) expect(await codeFor(client, name, input)).toBe('NOT_FOUND');
  for (const [, client] of insiders.filter((entry) => !may(entry)))
    expect(name === 'apiTokenRevoke' ? ['FORBIDDEN', 'NOT_FOUND'] : ['FORBIDDEN']).toContain(
      await codeFor(client, name, input),
    );
  expect(await server.db.auditEvent.count()).toBe(events);
  for (const [, client] of insiders.filter(may))
    expect([undefined, 'INVALID', 'CONFLICT', 'STALE']).toContain(await codeFor(client, name, input));
});

test.each(Object.entries(SUBSCRIPTIONS))('%s is for the team only', async (_, field) => {
  const subscribe = (client) =>
    client.subscribe(`subscription { ${field} { __typename } }`, {}, { headers: client.headers });
  for (const [client, code] of [
    [server.stranger(), 'FORBIDDEN'],
    ...outsiders.map((client) => [client, 'NOT_FOUND']),
  ]) {
    const { outcome, seen } = subscribe(client);
    expect([await outcome, seen]).toEqual([code, []]);
  }
  for (const [, client] of insiders) await subscribe(client).until(Boolean);
});

test.each(Object.entries(DOWNLOAD_ROWS))('%s is for those who may read it', async (path, id) => {
  async function statusFor({ cookie, headers }) {
    const period = path.includes('history') ? `?from=${DAY}&to=${DAY}` : '';
    const response = await fetch(`${server.url}/downloads${path.replace(':id', id)}${period}`, {
      headers: { cookie, ...headers },
    });
    await response.arrayBuffer();
    return response.status;
  }
  for (const stranger of [server.stranger(), spareToken]) expect(await statusFor(stranger)).toBe(401);
  for (const client of outsiders) expect(await statusFor(client)).toBe(id ? 404 : 200);
  for (const client of [...Object.values(members), tokens.VIEWER]) expect(await statusFor(client)).toBe(200);
});

test('a comparison is for the team only', async () => {
  const compare = async (client) =>
    (await client.query(`{ comparison(versionIds: ["${versionId}", "${versionId}"]) { __typename } }`)).comparison;
  for (const client of [server.stranger(), ...outsiders]) expect(await compare(client)).toBeNull();
  for (const [, client] of insiders) expect(await compare(client)).not.toBeNull();
});

describe('node', () => {
  const ids = [
    teamId,
    member.id,
    member.user.id,
    invitation.id,
    spareToken.id,
    batches.nodes[0].id,
    shipmentId,
    vehicleId,
    planId,
    run.id,
    versionId,
    loads[0].id,
  ];

  test('is tried for every type', () => {
    const types = schema.getPossibleTypes(schema.getType('Node')).map(({ name }) => name);
    expect(ids.map((id) => id.split('_')[0]).sort()).toEqual(types.sort());
  });

  test.each(ids.map((id) => [id.split('_')[0], id]))('gives a %s to its team only', async (type, id) => {
    const forAdmins = type === 'Invitation' || type === 'ApiToken';
    for (const [role, client] of insiders)
      expect(await client.read(id, 'id')).toEqual(forAdmins && role !== 'ADMIN' ? null : { id });
    // The token's owner is that user.
    for (const client of [server.stranger(), ...(type === 'User' ? [outside.admin] : outsiders)])
      expect(await client.read(id, 'id')).toBeNull();
  });

  test.each([
    '',
    'nonsense',
    'Plan_1',
    `Secret_${planId.slice(5)}`,
    `constructor_${planId.slice(5)}`,
    `Team_${planId.slice(5)}`,
  ])('is null for "%s"', async (id) => {
    expect(await admin.query('query ($id: ID!) { node(id: $id) { id } }', { id })).toEqual({ node: null });
  });
});

test('another team’s records cannot be drawn into one’s own', async () => {
  const [own] = await outside.ship({});
  const ownVehicle = await outside.vehicle();
  const ownPlan = await outside.plan();
  const mine = { teamId: outside.teamId };
  const newPlan = { ...mine, name: 'Theirs', departureDate: DAY };
  const { batch } = await admin.read(shipmentId, 'batch { id }');
  for (const [name, input] of [
    ['planCreate', { ...newPlan, shipmentIds: [shipmentId] }],
    ['planCreate', { ...newPlan, vehicles: [{ vehicleId }] }],
    ['planCreate', { ...newPlan, shipmentIds: [ownVehicle] }],
    ['planUpdate', { planId: ownPlan, addShipmentIds: [shipmentId] }],
    ['shipmentsCreate', { ...mine, batchId: batch.id, shipments: [line] }],
    ['shipmentsCreate', { ...mine, shipments: [{ ...line, conflictsWithIds: [shipmentId] }] }],
    ['shipmentUpdate', { shipmentId: own, conflictsWithIds: [shipmentId] }],
    ['shipmentsCancel', { ...mine, shipmentIds: [shipmentId] }],
    ['runStart', { planId: ownPlan, startFromVersionId: versionId }],
    ['commentCreate', { versionId: await outside.draft(ownPlan), loadId: loads[0].id, body: 'Hm' }],
  ])
    expect([name, await codeFor(outside.admin, name, input)]).toEqual([name, 'NOT_FOUND']);
  const pins = [{ shipmentId, vehicleId: ownVehicle }];
  expect(await codeFor(outside.admin, 'planPinsUpdate', { planId: ownPlan, add: pins })).toBe('INVALID');
  expect(
    await outside.admin.read(
      outside.teamId,
      `plans { totalCount } shipments(filter: { batchId: "${batch.id}" }) { totalCount }`,
    ),
  ).toEqual({
    plans: { totalCount: 1 },
    shipments: { totalCount: 0 },
  });
});
