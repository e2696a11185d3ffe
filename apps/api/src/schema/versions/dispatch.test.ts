import { afterAll, expect, test } from 'vitest';
import { DAY, seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

/** Approved: half of `a` and `b` on truck 1, the other half of `a` on truck 2, `c` on truck 3. */
async function approved() {
  const team = await seedTeam(server);
  const [a, b, c] = await team.ship({ weightKg: 8000, pieces: 8, splittable: true }, {}, {});
  const truck = await team.vehicle({ count: 3 });
  const planId = await team.plan();
  const draft = await team.draft(planId);
  const versionId = await team.edit(draft, [truck, 1, [a, 4], b], [truck, 2, [a, 4]], [truck, 3, c]);
  for (const step of ['Submit', 'Approve']) await team.admin.mutate(`planVersion${step}`, { versionId });
  const loadIds = (await team.admin.read(versionId, 'loads { id }')).loads.map(({ id }) => id);
  return { team, admin: team.admin, a, b, c, truck, planId, draft, versionId, loadIds };
}

test('what did not leave reopens for the next plan, and history leaves it out', async () => {
  const { team, admin, a, b, c, versionId, loadIds } = await approved();
  const shortfalls = [{ loadId: loadIds[0], shipmentId: a, pieces: 3 }, { loadId: loadIds[2] }];
  const fields =
    'version { state dispatch { comment dispatchedBy { name } shortfalls { reference pieces weightKg } } }';
  const { version } = await admin.mutate(
    'planVersionDispatch',
    { versionId, shortfalls, comment: 'No driver' },
    fields,
  );
  expect(version).toMatchObject({
    state: 'DISPATCHED',
    dispatch: { comment: 'No driver', dispatchedBy: { name: 'Tester' } },
  });
  expect(version.dispatch.shortfalls.map(Object.values)).toEqual([
    ['a', 3, 3000],
    ['c', 1, 1000],
  ]);
  expect(await Promise.all([a, b, c].map(team.stateOf))).toEqual(['OPEN', 'DISPATCHED', 'OPEN']);

  const history = await admin.read(
    team.teamId,
    `utilisation(from: "${DAY}", to: "${DAY}", groupBy: DAY) { loadCount weightKg weightUtilisation }`,
  );
  expect(history.utilisation).toEqual([{ loadCount: 2, weightKg: 6000, weightUtilisation: 0.3 }]);
  expect(await team.layout(await team.approved(await team.plan({ name: 'The rest' })))).toEqual({
    'Truck #1': 'a×3 c',
  });
});

test('a shortfall that cannot be is refused, and changes nothing', async () => {
  const { team, admin, a, c, draft, versionId, loadIds } = await approved();
  const [foreign] = (await admin.read(draft, 'loads { id }')).loads;
  const [loadId] = loadIds;
  for (const [shortfalls, message] of [
    [[{ loadId, shipmentId: a, pieces: 5 }], 'That load has 4 of "a", so 5 cannot have stayed.'],
    [[{ loadId, shipmentId: c }], 'That shipment is not on that load.'],
    [[{ loadId: foreign.id }], 'This version has no such load.'],
    [[{ loadId, pieces: 1 }], 'Name the shipment'],
    [[{ loadId }, { loadId, shipmentId: a }], 'listed twice'],
    [loadIds.map((id) => ({ loadId: id })), 'Revoke the approval instead.'],
  ])
    expect((await admin.refusal('planVersionDispatch', { versionId, shortfalls }))[0].message).toContain(message);
  expect((await admin.refusal('planVersionDispatch', { versionId: draft }))[0].code).toBe('CONFLICT');
  expect(await Promise.all([versionId, a].map(team.stateOf))).toEqual(['APPROVED', 'ALLOCATED']);
});

test('dispatch closes the plan', async () => {
  const { team, admin, planId, versionId } = await approved();
  const later = await team.submitted(planId);
  await admin.mutate('planVersionDispatch', { versionId });
  expect(await team.stateOf(later)).toBe('DRAFT');
  for (const [name, input] of [
    ['runStart', { planId }],
    ['planAlternativesStart', { planId }],
    ['planUpdate', { planId, name: 'Other' }],
    ['planPinsUpdate', { planId }],
    ['planVersionSubmit', { versionId: later }],
    ['planVersionEdit', { versionId, loads: [] }],
    ['planVersionRestore', { versionId }],
    ['planVersionRevoke', { versionId, reason: 'Too late' }],
    ['planVersionDispatch', { versionId }],
  ])
    expect([name, await admin.refusal(name, input)]).toMatchObject([
      name,
      [{ code: 'CONFLICT', message: expect.stringContaining('dispatched') }],
    ]);
});

test('of a dispatch and a revocation at once, exactly one happens', async () => {
  const { team, admin, b, versionId } = await approved();
  const outcomes = await Promise.all([
    admin.refusal('planVersionDispatch', { versionId }),
    admin.refusal('planVersionRevoke', { versionId, reason: 'Stop' }),
  ]);
  expect(outcomes.map(({ length }) => length).sort()).toEqual([0, 1]);
  const states = outcomes[0].length === 0 ? ['DISPATCHED', 'DISPATCHED'] : ['REVOKED', 'OPEN'];
  expect(await Promise.all([versionId, b].map(team.stateOf))).toEqual(states);
});
