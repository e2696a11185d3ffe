import { claimNextRun, finishRun, recoverRuns, taskOf } from '@loadwright/planning';
import { solve } from '@loadwright/solver';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { seedTeam, slowPlan } from '../../api/test-support/seed-team.ts';
import { testServer } from '../../api/test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const { db } = server;
const admin = await server.person();

async function working() {
  const worker = await server.addWorker();
  let stopped: Promise<void> | undefined;
  const stop = () => {
    stopped ??= worker.stop();
    return stopped;
  };
  onTestFinished(stop);
  return stop;
}

async function queued({ slow = false } = {}) {
  const team = await seedTeam(server, admin);
  const planId = slow ? await slowPlan(team) : await team.plan();
  const { run } = await admin.mutate('runStart', { planId, timeLimitSeconds: 3600 }, 'run { id state }');
  expect(run.state).toBe('QUEUED');
  const versions = async () => (await admin.read(planId, 'versions { totalCount }')).versions.totalCount;
  return { runId: run.id, recordId: run.id.split('_')[1], versions };
}

const searching = (runId) =>
  vi.waitUntil(async () => (await admin.read(runId, 'progress { objective }')).progress[0]?.objective, {
    timeout: 100_000,
  });

// A database that has only just started gives silent workers a little longer.
const recovered = (runId) =>
  vi.waitUntil(() => recoverRuns(db).then(async () => (await admin.read(runId, 'state')).state !== 'RUNNING'), {
    timeout: 100_000,
  });

test('the API answers while a run is solved, and stopping it keeps its best plan', async () => {
  const { runId, versions } = await queued({ slow: true });
  await working();
  const early = await searching(runId);
  await admin.mutate('runStop', { runId });
  const run = await admin.ended(runId, 'objective provenOptimal');
  expect(run).toMatchObject({ state: 'SUCCEEDED', stopReason: 'STOPPED', version: { provenOptimal: false } });
  expect(run.version.objective).toBeGreaterThanOrEqual(early);
  expect(await versions()).toBe(1);
});

test('a cancelled run makes no version, whether it waited or ran', async () => {
  const [waiting, running] = [await queued(), await queued({ slow: true })];
  await admin.mutate('runStop', { runId: waiting.runId });
  const stop = await working();
  await searching(running.runId);
  await admin.mutate('runCancel', { runId: running.runId });
  await stop();
  for (const { runId, versions } of [waiting, running])
    expect([(await admin.ended(runId)).state, await versions()]).toEqual(['CANCELLED', 0]);
});

test('a worker that shuts down hands its run to the next', async () => {
  const { runId, recordId, versions } = await queued({ slow: true });
  const stop = await working();
  await searching(runId);
  await stop();
  expect([await admin.read(runId, 'state'), await versions()]).toEqual([{ state: 'QUEUED' }, 0]);
  await working();
  await vi.waitUntil(async () => (await db.run.findUnique({ where: { id: recordId } })).attempt === 2, {
    timeout: 100_000,
  });
  await admin.mutate('runCancel', { runId });
});

test('a silent worker’s run is taken up again, and its late result is ignored', async () => {
  const { runId, recordId, versions } = await queued();
  const claim = await claimNextRun(db);
  const { problem } = await taskOf(db, claim);
  await recoverRuns(db);
  expect(await admin.read(runId, 'state')).toEqual({ state: 'RUNNING' });
  await db.run.update({ where: { id: recordId }, data: { heartbeatAt: new Date(0) } });
  await recovered(runId);
  await finishRun(db, claim, problem, await solve(problem), []);
  expect(await versions()).toBe(0);
  await working();
  expect([(await admin.ended(runId)).state, await versions()]).toEqual(['SUCCEEDED', 1]);
});

test('a run that no worker was told of, as one queued by an earlier release, is solved all the same', async () => {
  const { runId, recordId } = await queued();
  await db.run.update({ where: { id: recordId }, data: { state: 'CANCELLED' } });
  await working();
  await admin.ended((await queued()).runId);
  await db.run.update({ where: { id: recordId }, data: { state: 'QUEUED' } });
  expect((await admin.ended(runId)).state).toBe('SUCCEEDED');
});

test('a run that keeps killing its worker fails in the end', async () => {
  const { runId, recordId } = await queued();
  await db.run.update({ where: { id: recordId }, data: { state: 'RUNNING', attempt: 5, heartbeatAt: new Date(0) } });
  await recovered(runId);
  expect((await admin.ended(runId)).failure).toEqual({ code: 'CRASHED', message: 'The run was interrupted 5 times.' });
});

test('a worker deletes what has expired, and only that', async () => {
  const { teamId } = await seedTeam(server, admin);
  const [team, { id: userId }] = [teamId.split('_')[1], await db.user.findFirst()];
  for (const [key, hoursAgo] of [
    ['old', 25],
    ['new', -1],
  ]) {
    const at = new Date(Date.now() - hoursAgo * 3_600_000);
    await db.idempotencyKey.create({ data: { teamId: team, key, requestHash: '', result: 0, createdAt: at } });
    await db.session.create({ data: { userId, token: key, expiresAt: at } });
    await db.verification.create({ data: { identifier: key, value: '', expiresAt: at } });
  }
  await (await working())();
  const left = await db.$queryRaw`
    SELECT key FROM (
      SELECT key FROM idempotency_keys UNION ALL SELECT token FROM sessions
      UNION ALL SELECT identifier FROM verifications
    ) AS every WHERE key IN ('old', 'new')`;
  expect(left.map(({ key }) => key)).toEqual(['new', 'new', 'new']);
});
