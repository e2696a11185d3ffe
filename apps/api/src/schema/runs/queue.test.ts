import { claimNextRun, MOST_QUEUED_RUNS } from '@loadwright/planning';
import { afterAll, afterEach, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const { db } = server;
const admin = await server.person();
afterEach(() => db.run.updateMany({ data: { state: 'CANCELLED' } }));

const names = new Map();

/** A team with so many runs waiting, which are called a1, a2 and so on. */
async function backlog(name, count) {
  const team = await seedTeam(server, admin);
  await team.ship({});
  await team.vehicle();
  const planId = await team.plan();
  const { run } = await admin.mutate('runStart', { planId }, 'run { id }');
  const { id, createdAt, ...first } = await db.run.findUnique({
    where: { id: run.id.split('_')[1] },
    omit: { trace: true },
  });
  await db.run.createMany({ data: Array.from({ length: count - 1 }, () => first) });
  const all = await db.run.findMany({ where: { teamId: first.teamId }, orderBy: { id: 'asc' } });
  for (const [index, { id }] of all.entries()) names.set(id, `${name}${index + 1}`);
  return { planId, runId: run.id };
}

async function take({ finish = false } = {}) {
  const claim = await claimNextRun(db);
  if (finish) await db.run.update({ where: { id: claim.runId }, data: { state: 'SUCCEEDED' } });
  return names.get(claim?.runId);
}

async function takeSeveral(count, how = {}) {
  const taken = [];
  while (taken.length < count) taken.push(await take(how));
  return taken.join(' ');
}

test('with one slot, teams take turns however long the first one’s backlog is', async () => {
  await backlog('a', 100);
  await backlog('b', 2);
  await backlog('c', 1);
  expect(await takeSeveral(7, { finish: true })).toBe('a1 b1 c1 a2 b2 a3 a4');
});

test('a free slot goes to the team with the fewest runs going', async () => {
  await backlog('a', 100);
  expect(await takeSeveral(3)).toBe('a1 a2 a3');
  await backlog('b', 5);
  expect(await takeSeveral(5)).toBe('b1 b2 b3 a4 b4');
});

test('workers that claim at the same moment get a run each, and share them out as fairly', async () => {
  await backlog('a', 100);
  await backlog('b', 100);
  await backlog('c', 1);
  expect((await Promise.all(Array.from({ length: 5 }, take))).sort()).toEqual(['a1', 'a2', 'b1', 'b2', 'c1']);
});

test('a team’s waiting runs have a limit, which holds no other team up', async () => {
  const { planId, runId } = await backlog('a', MOST_QUEUED_RUNS - 1);
  const full = (count) => [
    {
      code: 'CONFLICT',
      field: null,
      message: expect.stringContaining(`at most 1,000 runs waiting, and yours has ${count}.`),
    },
  ];
  expect(await admin.refusal('planAlternativesStart', { planId })).toEqual(full('999'));
  await admin.mutate('runStart', { planId, idempotencyKey: 'last' });
  expect(await admin.refusal('runStart', { planId })).toEqual(full('1,000'));
  await admin.mutate('runStart', { planId, idempotencyKey: 'last' });
  await backlog('b', 1);
  await admin.mutate('runCancel', { runId });
  await admin.mutate('runStart', { planId });
});

test('a run’s time has a limit', async () => {
  const { planId } = await backlog('a', 1);
  for (const name of ['runStart', 'planAlternativesStart'])
    expect(await admin.refusal(name, { planId, timeLimitSeconds: 3601 })).toMatchObject([
      { code: 'INVALID', message: 'Time limit must be at most 3,600 seconds.' },
    ]);
});
