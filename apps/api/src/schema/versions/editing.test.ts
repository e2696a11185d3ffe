import { afterAll, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);

/** Three shipments of 4 t, solved onto two of three trucks of 10 t. */
async function solved(...lines) {
  const team = await seedTeam(server);
  const [a, b, c] = await team.ship(...[0, 1, 2].map((index) => ({ weightKg: 4000, ...lines[index] })));
  const truck = await team.vehicle({ count: 3 });
  const planId = await team.plan();
  return { team, admin: team.admin, a, b, c, truck, planId, versionId: await team.draft(planId) };
}

test('an edit is a new version with its parent and note, and the parent stays', async () => {
  const { team, admin, a, b, c, truck, versionId } = await solved({ pieces: 4, splittable: true });
  const before = await team.layout(versionId);
  const loads = team.loads([truck, 1, [a, 1], b], [truck, 2], [truck, 3, [a, 2]]);
  const fields =
    'version { id number state origin note parent { id } run { id } unloaded { reference pieces reason } }';
  const { version } = await admin.mutate('planVersionEdit', { versionId, loads, note: ' By hand ' }, fields);
  expect(version).toMatchObject({
    number: 2,
    state: 'DRAFT',
    origin: 'EDIT',
    note: 'By hand',
    parent: { id: versionId },
    run: null,
  });
  expect(version.unloaded.map(Object.values)).toEqual([
    ['a', 1, 'NOT_PLACED'],
    ['c', 1, 'NOT_PLACED'],
  ]);
  expect(await team.layout(version.id)).toEqual({ 'Truck #1': 'a×1 b', 'Truck #3': 'a×2' });
  expect(await team.layout(versionId)).toEqual(before);
  await admin.mutate('planVersionSubmit', { versionId: version.id });
  await admin.mutate('planVersionApprove', { versionId: version.id });
  expect(await Promise.all([a, b, c].map(team.stateOf))).toEqual(['OPEN', 'ALLOCATED', 'OPEN']);
});

test('the server checks an edit again, and names the rule', async () => {
  const { team, admin, a, b, c, truck, planId, versionId } = await solved({ pieces: 2 }, {}, { mustLoad: true });
  const [stranger] = await team.ship({});
  for (const [loads, message] of [
    [[[truck, 1, a, b, c]], 'Truck #1 carries 12,000 kg, over its limit of 10,000 kg.'],
    [[[truck, 1, [a, 1], c]], '"a" cannot be split'],
    [[[truck, 1, a, b]], '"c" must be loaded'],
    [[[truck, 4, c]], 'There is no Truck #4'],
    [
      [
        [truck, 1, c],
        [truck, 1, a],
      ],
      'more than one load',
    ],
    [
      [
        [truck, 1, c],
        [truck, 2, c],
      ],
      'the plan loads 2',
    ],
    [[[truck, 1, c, stranger]], 'That shipment is not in this plan'],
    [[[a, 1, c]], 'That vehicle is not in this plan'],
    [[[truck, 0, [c, 0]]], 'must be at least 1'],
  ]) {
    const [error] = await admin.refusal('planVersionEdit', { versionId, loads: team.loads(...loads) });
    expect(error.message).toContain(message);
  }
  expect(await admin.read(planId, 'versions { totalCount }')).toEqual({ versions: { totalCount: 1 } });
});

test('an edit claims only what the run’s proof still covers', async () => {
  const { team, admin, a, b, c, truck, versionId } = await solved();
  const proof = async (...loads) =>
    Object.values(await admin.read(await team.edit(versionId, ...loads), 'provenOptimal bound gap'));
  expect(await proof([truck, 1, a], [truck, 3, b, c])).toEqual([true, 2, 0]);
  expect(await proof([truck, 1, a], [truck, 2, b], [truck, 3, c])).toEqual([false, 2, 1 / 3]);
  expect(await proof([truck, 1, a, b])).toEqual([false, null, null]);
  await admin.mutate('shipmentUpdate', { shipmentId: a, weightKg: 1 });
  expect(await proof([truck, 1, a], [truck, 2, b, c])).toEqual([false, null, null]);
});

test('a stale version is mended by hand, under today’s figures', async () => {
  const { team, admin, a, b, c, truck, planId, versionId } = await solved();
  await admin.mutate('shipmentUpdate', { shipmentId: a, weightKg: 9000 });
  const [d] = await team.ship({ reference: 'd' });
  await admin.mutate('planUpdate', { planId, addShipmentIds: [d] });
  const { editingBasis } = await admin.read(versionId, 'editingBasis { problem shipmentIds vehicleIds }');
  expect(editingBasis).toMatchObject({ shipmentIds: [a, b, c, d], vehicleIds: [truck] });
  expect(editingBasis.problem.shipments[0].weightKg).toBe(9000);
  expect(await admin.refusal('planVersionEdit', { versionId, loads: team.loads([truck, 1, a, b]) })).toHaveLength(1);
  const mended = await team.edit(versionId, [truck, 1, a, d], [truck, 2, b, c]);
  expect(await admin.read(mended, 'weightKg staleChanges { message }')).toEqual({ weightKg: 18_000, staleChanges: [] });
});

test('two people who save from one parent both keep their work, and the second is told', async () => {
  const { team, admin, a, b, c, truck, versionId } = await solved();
  const colleague = await team.join('PLANNER');
  const save = (person, unit) => {
    const input = {
      versionId,
      loads: team.loads([truck, unit, a], [truck, 3, b, c]),
      pins: { add: [{ shipmentId: a, vehicleId: truck, unit }] },
    };
    return person.mutate('planVersionEdit', input, 'version { id number } siblings { number }');
  };
  const saves = await Promise.all([save(admin, 1), save(colleague, 2)]);
  expect(saves.map(({ version, siblings }) => [version.number, siblings]).sort()).toEqual([
    [2, []],
    [3, [{ number: 2 }]],
  ]);
  expect(await team.layout(saves[0].version.id)).toEqual({ 'Truck #1': 'a', 'Truck #3': 'b c' });
  expect(await team.layout(saves[1].version.id)).toEqual({ 'Truck #2': 'a', 'Truck #3': 'b c' });
});

test('a pin binds edits of the versions that were made with it, and the solves that follow', async () => {
  const { team, admin, a, b, c, truck, planId, versionId } = await solved();
  const pins = { add: [{ shipmentId: a, vehicleId: truck, unit: 3 }] };
  const [there, elsewhere] = [3, 2].map((unit) => team.loads([truck, unit, a], [truck, 1, b, c]));
  const refusal = async (input) => (await admin.refusal('planVersionEdit', input))[0]?.message;
  expect(await refusal({ versionId, loads: elsewhere, pins })).toContain('pinned to Truck #3');
  expect(await admin.read(planId, 'pins { unit }')).toEqual({ pins: [] });

  const { version } = await admin.mutate('planVersionEdit', { versionId, loads: there, pins }, 'version { id }');
  expect((await team.layout(await team.draft(planId)))['Truck #3']).toContain('a');
  expect(await refusal({ versionId: version.id, loads: elsewhere })).toContain('pinned to Truck #3');
  expect(await refusal({ versionId, loads: elsewhere })).toBeUndefined();
  expect(await refusal({ versionId: version.id, loads: elsewhere, pins: { unpinShipmentIds: [a] } })).toBeUndefined();
});

test('a superseded version comes back as a new one, which can be approved', async () => {
  const { team, admin, a, truck, planId } = await solved();
  const first = await team.approved(planId);
  const second = await team.edit(first, [truck, 1, a]);
  for (const step of ['Submit', 'Approve']) await admin.mutate(`planVersion${step}`, { versionId: second });
  const fields = 'version { id number origin state provenOptimal parent { id } }';
  const { version } = await admin.mutate('planVersionRestore', { versionId: first }, fields);
  expect(version).toMatchObject({
    number: 4,
    origin: 'RESTORE',
    state: 'DRAFT',
    provenOptimal: true,
    parent: { id: first },
  });
  expect(await team.layout(version.id)).toEqual(await team.layout(first));
  for (const step of ['Submit', 'Approve']) await admin.mutate(`planVersion${step}`, { versionId: version.id });
  expect(await Promise.all([first, second, version.id].map(team.stateOf))).toEqual([
    'SUPERSEDED',
    'SUPERSEDED',
    'APPROVED',
  ]);
});

test('a pin to a unit that is gone does not stand in the way of an edit', async () => {
  const { team, admin, a, truck, planId, versionId } = await solved();
  await admin.mutate('planPinsUpdate', { planId, add: [{ shipmentId: a, vehicleId: truck, unit: 3 }] });
  await admin.mutate('vehicleUpdate', { vehicleId: truck, count: 2 });
  expect(await team.layout(await team.edit(versionId, [truck, 1, a]))).toEqual({ 'Truck #1': 'a' });
});

test('nobody approves their own work by way of a colleague’s copy of it', async () => {
  const { team, admin, versionId: original } = await solved();
  const [planner, approver] = [await team.join('PLANNER'), await team.join('APPROVER')];
  const restore = async (versionId) =>
    (await planner.mutate('planVersionRestore', { versionId }, 'version { id }')).version.id;
  const versionId = await restore(await restore(original));
  await planner.mutate('planVersionSubmit', { versionId });
  expect(await admin.refusal('planVersionApprove', { versionId })).toMatchObject([{ code: 'FORBIDDEN' }]);
  await approver.mutate('planVersionApprove', { versionId });
});
