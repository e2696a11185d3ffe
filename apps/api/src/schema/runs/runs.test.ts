import { checkPlan, parseProblem } from '@loadwright/solver';
import { afterAll, expect, test } from 'vitest';
import { provenCases } from '../../../../../packages/solver/test-support/examples.ts';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();
const unhurried = { timeLimitSeconds: 60 };

test('the paper’s example fills its container, proven', async () => {
  const { admin, teamId, plan } = await seedTeam(server, founder);
  await admin.mutate('paperExampleLoad', { teamId });
  const fields =
    'state provenOptimal weightUtilisation volumeUtilisation cost loads { lines { reference } } unloaded { reason }';
  const { goal, version } = await admin.solve(await plan(), unhurried, fields);
  expect(goal).toBe('FILL');
  expect(version).toMatchObject({
    number: 1,
    state: 'DRAFT',
    provenOptimal: true,
    weightUtilisation: 1,
    volumeUtilisation: 1,
    cost: null,
  });
  expect(version.loads[0].lines.map(({ reference }) => reference).join()).toBe('1,12,14,15,17,23,29,37');
  expect(version.unloaded).toEqual(Array(34).fill({ reason: 'NO_ROOM' }));
});

test('the paper’s algorithm leaves its trace', async () => {
  const { admin, teamId, plan } = await seedTeam(server, founder);
  await admin.mutate('paperExampleLoad', { teamId });
  const { version } = await admin.solve(
    await plan(),
    { ...unhurried, algorithm: 'HGA' },
    'objective run { algorithm trace { bestObjective } }',
  );
  expect(version.run.algorithm).toBe('HGA');
  expect(version.run.trace.at(-1).bestObjective).toBeCloseTo(version.objective, 9);
});

test.each(provenCases)('every rule reaches the solver: $name', async ({ problem: input, status, objective }) => {
  const problem = parseProblem(input);
  const { admin, teamId, ship, vehicle, plan } = await seedTeam(server, founder);
  const pairs = problem.incompatibleCategories.map(([first, second]) => ({ first, second }));
  await admin.mutate('teamIncompatibleCategoriesUpdate', { teamId, add: pairs });
  const shipmentIds = await ship(
    ...problem.shipments.map(({ id, conflictsWith, pinnedTo, ...cargo }) => ({
      ...cargo,
      reference: id,
      conflictsWithReferences: conflictsWith,
    })),
  );
  const vehicleIds = {};
  for (const { id, ...hold } of problem.vehicles) vehicleIds[id] = await vehicle({ name: id, ...hold });
  const planId = await plan();
  const pins = problem.shipments.flatMap(({ pinnedTo }, index) =>
    pinnedTo.map(({ vehicle, ...pin }) => ({ ...pin, shipmentId: shipmentIds[index], vehicleId: vehicleIds[vehicle] })),
  );
  await admin.mutate('planPinsUpdate', { planId, add: pins });

  const settings = { ...unhurried, goal: problem.goal.toUpperCase(), weightShare: problem.weightShare };
  const fields =
    'objective provenOptimal loads { vehicle: vehicleName unit shipments: lines { id: reference pieces } } unloaded { id: reference pieces }';
  const { state, failure, version } = await admin.solve(planId, settings, fields);
  if (status === 'infeasible')
    return expect({ state, code: failure.code, version }).toEqual({
      state: 'FAILED',
      code: 'INFEASIBLE',
      version: null,
    });
  expect(version.objective).toBeCloseTo(objective, 7);
  expect(version.provenOptimal).toBe(true);
  expect(checkPlan(problem, version)).toEqual([]);
});

test.each([
  ['room for the totals', { maxWeightKg: 0.3 }, 'COST'],
  ['too little room', { maxWeightKg: 0.299 }, 'FILL'],
  ['too little usable room', { maxWeightKg: 0.3, weightFactor: 0.9 }, 'FILL'],
  ['as many vehicles as needed', { maxWeightKg: 0.2, count: null }, 'COST'],
])('the default goal follows from %s', async (_, truck, goal) => {
  const { admin, ship, vehicle, plan } = await seedTeam(server, founder);
  await ship({ weightKg: 0.1 }, { weightKg: 0.2 });
  await vehicle(truck);
  expect(await admin.solve(await plan())).toMatchObject({ state: 'SUCCEEDED', goal });
});

test('a run that cannot be meant is refused, and says what to do', async () => {
  const { admin, ship, vehicle, plan } = await seedTeam(server, founder);
  const [a] = await ship({ group: 'order' }, { group: 'order' });
  const vehicleId = await vehicle({ count: null });
  const planId = await plan();
  const why = async (input) =>
    (await admin.refusal('runStart', { planId, ...input })).map(({ code, message }) => `${code} ${message}`).join();
  expect(await why({ goal: 'FILL' })).toMatch(/^INVALID .*Give it a count/);
  expect(await why({ timeLimitSeconds: 0 })).toMatch(/^INVALID Time limit must be more than 0/);
  expect(await why({ goal: 'COST', algorithm: 'HGA' })).toMatch(/^INVALID .*Choose the fill goal/);
  expect(await why({ planId: await plan({ shipmentIds: [a] }) })).toMatch(
    /^INVALID Group "order".*"b" is not in this plan/,
  );
  await vehicle({ name: 'Van', cost: 5 });
  const mixed = await plan();
  expect(await why({ planId: mixed, goal: 'COST' })).toMatch(/^INVALID "Truck" has no cost/);
  expect(await admin.solve(mixed, {}, 'objective cost')).toMatchObject({
    goal: 'COST',
    version: { objective: 1, cost: null },
  });
  expect(await admin.read(planId, 'runs { totalCount }')).toEqual({ runs: { totalCount: 0 } });
  expect(await admin.solve(await plan({ vehicles: [{ vehicleId, count: 2 }] }), { goal: 'FILL' })).toMatchObject({
    state: 'SUCCEEDED',
  });
});

test('equal references from different batches are told apart, and conflicts reach across batches', async () => {
  const { admin, teamId, vehicle, plan } = await seedTeam(server, founder);
  const add = async (batchName, more) =>
    (
      await admin.mutate(
        'shipmentsCreate',
        { teamId, batchName, shipments: [{ reference: '1', weightKg: 1, volumeM3: 1, mustLoad: true, ...more }] },
        'shipments { id }',
      )
    ).shipments[0].id;
  const first = await add('north.csv');
  const second = await add('south.csv', { conflictsWithIds: [first] });
  await vehicle();
  const { failure } = await admin.solve(await plan());
  expect(failure.message).toContain('1 (north.csv)');
  expect(failure.message).toContain('1 (south.csv)');
  expect(await admin.solve(await plan({ shipmentIds: [second] }))).toMatchObject({ state: 'SUCCEEDED' });
});

test('a run can start from a version, and then moves nothing that it need not', async () => {
  const { admin, ship, vehicle, plan } = await seedTeam(server, founder);
  const ids = await ship(...Array(6).fill({ weightKg: 3000 }));
  const vehicleId = await vehicle({ count: 2 });
  const planId = await plan();
  await admin.mutate('planPinsUpdate', {
    planId,
    add: ids.map((shipmentId, index) => ({ shipmentId, vehicleId, unit: 2 - (index % 2) })),
  });
  const fields = 'parent { id } loads { unit lines { reference } }';
  const { version: first } = await admin.solve(planId, unhurried, fields);
  await admin.mutate('planPinsUpdate', { planId, unpinShipmentIds: ids });
  const { version } = await admin.solve(planId, { ...unhurried, startFromVersionId: first.id }, fields);
  expect(version).toMatchObject({ number: 2, parent: { id: first.id }, loads: first.loads });
});

test('runs that end together get a number each, and versions list newest first', async () => {
  const { admin, ship, plan } = await seedTeam(server, founder);
  await ship({});
  const planId = await plan();
  await Promise.all([1, 2, 3, 4].map(() => admin.solve(planId)));
  expect(
    (await admin.read(planId, 'versions(first: 3) { totalCount nodes { number weightUtilisation } }')).versions,
  ).toEqual({
    totalCount: 4,
    nodes: [4, 3, 2].map((number) => ({ number, weightUtilisation: 0 })),
  });
});
