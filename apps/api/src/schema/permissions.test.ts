import { afterAll, describe, expect, test } from 'vitest';
import { DAY, seedTeam } from '../../test-support/seed-team.ts';
import { testServer } from '../../test-support/test-server.ts';
import { schema } from './index.ts';

const ROLES = ['VIEWER', 'PLANNER', 'APPROVER', 'ADMIN'];
const server = await testServer();
afterAll(server.close);

const team = await seedTeam(server);
const { admin, teamId } = team;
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
const outside = await seedTeam(server);

const line = { reference: 'x', weightKg: 1, volumeM3: 1 };
/** The least role, and an input. */
const MUTATIONS = {
  teamUpdate: ['ADMIN', { teamId, name: 'Renamed' }],
  teamIncompatibleCategoriesUpdate: ['PLANNER', { teamId, add: [] }],
  invitationCreate: ['ADMIN', invite],
  invitationRevoke: ['ADMIN', { invitationId: invitation.id }],
  shipmentsCreate: ['PLANNER', { teamId, shipments: [line] }],
  shipmentsImport: ['PLANNER', { teamId, fileName: 'a.csv', contentBase64: '' }],
  paperExampleLoad: ['PLANNER', { teamId }],
  shipmentUpdate: ['PLANNER', { shipmentId, customer: 'Acme' }],
  shipmentsCancel: ['PLANNER', { teamId, shipmentIds: [] }],
  vehicleCreate: ['PLANNER', { teamId, name: 'Van', maxWeightKg: 1, maxVolumeM3: 1 }],
  vehicleUpdate: ['PLANNER', { vehicleId, name: 'Lorry' }],
  planCreate: ['PLANNER', { teamId, name: 'Other', departureDate: DAY }],
  planUpdate: ['PLANNER', { planId, name: 'Tuesday' }],
  planPinsUpdate: ['PLANNER', { planId, add: [] }],
  runStart: ['PLANNER', { planId, timeLimitSeconds: -1 }],
  runStop: ['PLANNER', { runId: run.id }],
  runCancel: ['PLANNER', { runId: run.id }],
  planVersionSubmit: ['PLANNER', { versionId }],
  planVersionWithdraw: ['PLANNER', { versionId }],
  planVersionApprove: ['APPROVER', { versionId }],
  planVersionReject: ['APPROVER', { versionId, reason: 'No' }],
  planVersionRevoke: ['APPROVER', { versionId, reason: 'No' }],
  vehicleArchive: ['PLANNER', { vehicleId }],
};
const FOR_ANY_ACCOUNT = { teamCreate: { name: 'Mine' }, invitationAccept: { token: 'x' } };

const codeFor = async (client, name, input) => (await client.refusal(name, input))[0]?.code;

test('every mutation has a row here', () => {
  expect(Object.keys({ ...MUTATIONS, ...FOR_ANY_ACCOUNT }).sort()).toEqual(
    Object.keys(schema.getMutationType().getFields()).sort(),
  );
});

test.each(Object.entries(FOR_ANY_ACCOUNT))('%s needs an account', async (name, input) => {
  expect(await codeFor(server.stranger(), name, input)).toBe('FORBIDDEN');
  expect(await codeFor(members.VIEWER, name, input)).not.toBe('FORBIDDEN');
});

test.each(Object.entries(MUTATIONS))('%s needs its role in that team', async (name, [least, input]) => {
  const events = await server.db.auditEvent.count();
  expect(await codeFor(server.stranger(), name, input)).toBe('FORBIDDEN');
  expect(await codeFor(outside.admin, name, input)).toBe('NOT_FOUND');
  for (const role of ROLES.slice(0, ROLES.indexOf(least)))
    expect(await codeFor(members[role], name, input)).toBe('FORBIDDEN');
  expect(await server.db.auditEvent.count()).toBe(events);
  expect([undefined, 'INVALID', 'CONFLICT']).toContain(await codeFor(members[least], name, input));
});

describe('node', async () => {
  const {
    members: [member],
    batches,
  } = await admin.read(teamId, 'members { id user { id } } batches { nodes { id } }');
  const ids = [
    teamId,
    member.id,
    member.user.id,
    invitation.id,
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
    expect(await admin.read(id, 'id')).toEqual({ id });
    expect(await members.VIEWER.read(id, 'id')).toEqual(type === 'Invitation' ? null : { id });
    expect(await outside.admin.read(id, 'id')).toBeNull();
    expect(await server.stranger().read(id, 'id')).toBeNull();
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
