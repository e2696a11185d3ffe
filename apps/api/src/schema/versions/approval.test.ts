import { afterAll, describe, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

/** Shipments a and b fill the truck; c stays behind. */
async function loadedTeam() {
  const team = await seedTeam(server, founder);
  const shipments = await team.ship(
    { weightKg: 6000, categories: ['food'], group: 'g' },
    { weightKg: 4000, categories: ['acid'] },
    { weightKg: 7000 },
  );
  const vehicleId = await team.vehicle();
  const states = async () => Promise.all(shipments.map(team.stateOf));
  return { ...team, shipments, vehicleId, states, planId: await team.plan() };
}
const approve = (client, versionId) => client.refusal('planVersionApprove', { versionId });

test('a colleague approves; the author may not; what is left stays open', async () => {
  const { admin, planId, join, draft, states, stateOf } = await loadedTeam();
  const colleague = await join('APPROVER');
  const versionId = await draft(planId);
  expect(await approve(colleague, versionId)).toMatchObject([{ code: 'CONFLICT' }]);
  await admin.mutate('planVersionSubmit', { versionId });
  expect(await approve(admin, versionId)).toMatchObject([{ code: 'FORBIDDEN' }]);
  await colleague.mutate('planVersionApprove', { versionId, comment: 'Fine' });
  expect([await stateOf(versionId), ...(await states())]).toEqual(['APPROVED', 'ALLOCATED', 'ALLOCATED', 'OPEN']);
  const { auditEvents } = await admin.read(planId, 'auditEvents { nodes { action details actor { email } } }');
  expect(auditEvents.nodes.map(({ action }) => action)).toEqual([
    'version.approved',
    'version.submitted',
    'version.created',
    'run.started',
    'plan.created',
  ]);
  expect(auditEvents.nodes[0]).toMatchObject({
    actor: { email: colleague.email },
    details: { number: 1, comment: 'Fine' },
  });
});

test('whoever submitted a version may not approve it, unless the team allows that', async () => {
  const { admin, teamId, planId, join, draft } = await loadedTeam();
  const colleague = await join('APPROVER');
  const versionId = await draft(planId);
  await colleague.mutate('planVersionSubmit', { versionId });
  expect(await approve(colleague, versionId)).toMatchObject([
    { code: 'FORBIDDEN', message: expect.stringContaining('let its author submit') },
  ]);
  await admin.mutate('teamUpdate', { teamId, allowSelfApproval: true });
  expect(await approve(colleague, versionId)).toEqual([]);
});

test('two approvals take two people, and do not outlive a withdrawal', async () => {
  const { admin, teamId, planId, join, submitted, stateOf } = await loadedTeam();
  const [first, second] = [await join('APPROVER'), await join('APPROVER')];
  await admin.mutate('teamUpdate', { teamId, requiredApprovals: 2 });
  const versionId = await submitted(planId);
  expect(await approve(first, versionId)).toEqual([]);
  expect(await approve(first, versionId)).toMatchObject([{ code: 'CONFLICT' }]);
  const withdrawn = await admin.mutate('planVersionWithdraw', { versionId }, 'version { approval { given } }');
  expect(withdrawn.version.approval.given).toBe(0);
  await admin.mutate('planVersionSubmit', { versionId });
  await approve(second, versionId);
  expect(await admin.read(versionId, 'state approval { given required }')).toEqual({
    state: 'SUBMITTED',
    approval: { given: 1, required: 2 },
  });
  await approve(first, versionId);
  expect(await stateOf(versionId)).toBe('APPROVED');
});

test('rejecting and revoking need a reason, and revoking reopens the shipments', async () => {
  const { admin, planId, submitted, approved, states } = await loadedTeam();
  const versionId = await submitted(planId);
  expect(await admin.refusal('planVersionReject', { versionId, reason: ' ' })).toMatchObject([
    { field: ['input', 'reason'] },
  ]);
  const { version } = await admin.mutate(
    'planVersionReject',
    { versionId, reason: 'Too tight' },
    'version { state reviews { decision comment } }',
  );
  expect(version).toEqual({ state: 'REJECTED', reviews: [{ decision: 'REJECTED', comment: 'Too tight' }] });
  await admin.mutate('planVersionRevoke', { versionId: await approved(planId), reason: 'Truck broke down' });
  expect(await states()).toEqual(['OPEN', 'OPEN', 'OPEN']);
});

test('approving a later version swaps the allocations', async () => {
  const { admin, planId, shipments, draft, approved, states, stateOf } = await loadedTeam();
  const earlierDraft = await draft(planId);
  const first = await approved(planId);
  await admin.mutate('shipmentUpdate', { shipmentId: shipments[2], mustLoad: true, weightKg: 6000 });
  await approved(planId);
  expect([await stateOf(first), ...(await states())]).toEqual(['SUPERSEDED', 'OPEN', 'ALLOCATED', 'ALLOCATED']);
  expect(await admin.refusal('planVersionSubmit', { versionId: earlierDraft })).toMatchObject([{ code: 'CONFLICT' }]);
});

test('the rest of a split line goes to the next plan', async () => {
  const { admin, ship, vehicle, plan, approved } = await seedTeam(server, founder);
  const [id] = await ship({ weightKg: 16_000, pieces: 16, splittable: true });
  await vehicle();
  await approved(await plan());
  expect(await admin.read(id, 'state allocatedPieces')).toEqual({ state: 'OPEN', allocatedPieces: 10 });
  for (const recut of [{ pieces: 9 }, { pieces: 32 }, { splittable: false }])
    expect(await admin.refusal('shipmentUpdate', { shipmentId: id, ...recut })).toMatchObject([{ code: 'CONFLICT' }]);
  const next = await approved(await plan({ departureDate: '2027-01-12' }));
  expect(await admin.read(next, 'loadedPieces unloadedPieces weightKg')).toEqual({
    loadedPieces: 6,
    unloadedPieces: 0,
    weightKg: 6000,
  });
  expect(await admin.read(id, 'state')).toEqual({ state: 'ALLOCATED' });
});

describe('of racing approvals, one wins', () => {
  const race = async (versionIds) =>
    (await Promise.all(versionIds.map((id) => approve(founder, id)))).filter((errors) => errors.length > 0);

  test('for the same shipments', async () => {
    const { planId, plan, submitted } = await loadedTeam();
    const others = [await plan({ departureDate: '2027-01-12' }), await plan({ departureDate: '2027-01-13' })];
    const refused = await race(await Promise.all([planId, ...others].map((id) => submitted(id))));
    expect(refused.map(([{ code, message }]) => `${code} ${message}`)).toEqual(
      Array(2).fill(expect.stringMatching(/^CONFLICT Shipment "a" .*"Monday"/)),
    );
  });

  test('for a day’s last departure', async () => {
    const { admin, shipments, plan, submitted } = await loadedTeam();
    const plans = await Promise.all(shipments.map((id) => plan({ shipmentIds: [id] })));
    const refused = await race(await Promise.all(plans.map((id) => submitted(id))));
    expect(refused.map(([{ code, message }]) => `${code} ${message}`)).toEqual(
      Array(2).fill(expect.stringMatching(/^CONFLICT .*"Truck".*"Monday"/)),
    );
    expect(await admin.read(await plan(), 'vehicles { availableCount }')).toEqual({
      vehicles: [{ availableCount: 0 }],
    });
  });

  test('within a plan', async () => {
    const { admin, planId, submitted } = await loadedTeam();
    await race([await submitted(planId), await submitted(planId), await submitted(planId)]);
    const { versions } = await admin.read(planId, 'versions { nodes { state } }');
    expect(versions.nodes.map(({ state }) => state)).toEqual(['APPROVED', 'SUPERSEDED', 'SUPERSEDED']);
  });
});

describe('a version', () => {
  const CONTENTS = 'weightUtilisation loads { vehicleName maxWeightKg lines { reference weightKg } }';
  const edit = (index, changes) => (team) => ['shipmentUpdate', { shipmentId: team.shipments[index], ...changes }];

  test.each([
    [/"a": weight changed from 6,000 kg to 6,001 kg/, edit(0, { weightKg: 6001 })],
    [/"b": required features changed from none to "chilled"/, edit(1, { requires: ['chilled'] })],
    [/"c" has joined group "g"/, edit(2, { group: 'g' })],
    [
      /conflicts changed from none to "b"/,
      ({ shipments: [a, b] }) => ['shipmentUpdate', { shipmentId: a, conflictsWithIds: [b] }],
    ],
    [/"b" was cancelled/, ({ teamId, shipments }) => ['shipmentsCancel', { teamId, shipmentIds: [shipments[1]] }]],
    [
      /"acid" and "food" may no longer share/,
      ({ teamId }) => ['teamIncompatibleCategoriesUpdate', { teamId, add: [{ first: 'food', second: 'acid' }] }],
    ],
    [
      /maximum weight changed from 10,000 kg to 9,000 kg/,
      ({ vehicleId }) => ['vehicleUpdate', { vehicleId, maxWeightKg: 9000 }],
    ],
    [/"b" was taken out/, ({ planId, shipments }) => ['planUpdate', { planId, removeShipmentIds: [shipments[1]] }]],
    [/"Truck" was taken out/, ({ planId }) => ['planUpdate', { planId, vehicles: [] }]],
    [
      /offers 0 to this plan/,
      ({ planId, vehicleId }) => ['planUpdate', { planId, vehicles: [{ vehicleId, count: 0 }] }],
    ],
    [/now offers 0/, ({ vehicleId }) => ['vehicleUpdate', { vehicleId, count: 0 }]],
    [/"Truck" was archived/, ({ vehicleId }) => ['vehicleArchive', { vehicleId }]],
  ])('stays as it was, but is stale, when %s', async (message, change) => {
    const team = await loadedTeam();
    const versionId = await team.submitted(team.planId);
    const before = await founder.read(versionId, CONTENTS);
    await founder.mutate(...change(team));
    expect(await founder.read(versionId, CONTENTS)).toEqual(before);
    expect((await founder.read(versionId, 'staleChanges { message }')).staleChanges[0].message).toMatch(message);
    expect((await approve(founder, versionId))[0]).toMatchObject({
      code: 'STALE',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ['what the solver does not read', edit(0, { reference: 'renamed', customer: 'Acme', dueDate: '2027-02-01' })],
    ['a shipment that it leaves behind', edit(2, { weightKg: 1 })],
    [
      'a vehicle’s name, and more departures',
      ({ vehicleId }) => ['vehicleUpdate', { vehicleId, name: 'Lorry', count: 5 }],
    ],
  ])('is not stale after a change to %s', async (_, change) => {
    const team = await loadedTeam();
    const versionId = await team.submitted(team.planId);
    await founder.mutate(...change(team));
    expect(await approve(founder, versionId)).toEqual([]);
  });
});

test('a draft is stale once its plan leaves before its cargo is ready', async () => {
  const { admin, ship, vehicle, plan, draft } = await seedTeam(server, founder);
  await ship({ readyDate: '2027-01-10' });
  await vehicle();
  const planId = await plan();
  const versionId = await draft(planId);
  for (const [departureDate, staleChanges] of [
    ['2027-01-10', []],
    ['2027-01-09', [{ field: 'readyDate' }]],
  ]) {
    await admin.mutate('planUpdate', { planId, departureDate });
    expect(await admin.read(versionId, 'staleChanges { field }')).toEqual({ staleChanges });
  }
});

test('a draft shows what another plan has taken since', async () => {
  const { admin, planId, plan, draft, approved } = await loadedTeam();
  const versionId = await draft(await plan({ name: 'Rival', departureDate: '2027-01-12' }));
  expect(await admin.read(versionId, 'approvalConflicts')).toEqual({ approvalConflicts: [] });
  await approved(planId);
  const { approvalConflicts } = await admin.read(versionId, 'approvalConflicts');
  expect(approvalConflicts).toEqual(
    [/"a" .*"Monday"/, /"b" .*"Monday"/].map((sentence) => expect.stringMatching(sentence)),
  );
});

describe('the database itself', async () => {
  const team = await loadedTeam();
  const [draft, approved] = [await team.draft(team.planId), await team.approved(team.planId)].map(
    (id) => id.split('_')[1],
  );

  test.each(
    [
      [`UPDATE plan_versions SET state = 'APPROVED' WHERE id = '${draft}'`, /one_approved_a_plan/],
      [
        `INSERT INTO allocations SELECT '${draft}', shipment_id, 1 FROM allocations WHERE version_id = '${approved}'`,
        /no_piece_allocated_twice/,
      ],
      [`UPDATE plan_versions SET objective = 0 WHERE id = '${draft}'`, /never changed/],
      [`DELETE FROM plan_versions WHERE id = '${draft}'`, /never changed/],
      ['UPDATE load_lines SET pieces = 2', /never changed/],
      [`UPDATE audit_events SET action = 'x'`, /never changed/],
      ['DELETE FROM audit_events', /never changed/],
    ].map(([sql, error]) => [sql.replace(/'[-0-9a-f]{36}'/g, '…'), sql, error]),
  )('refuses %s', async (_, sql, error) => {
    await expect(server.pool.query(sql)).rejects.toThrow(error);
  });

  test('lets a whole team go', async () => {
    const id = team.teamId.split('_')[1];
    await server.db.team.delete({ where: { id } });
    expect(await server.db.loadLine.count({ where: { teamId: id } })).toBe(0);
  });
});
