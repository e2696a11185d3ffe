import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { seedTeam, slowPlan } from '../../api/test-support/seed-team.ts';
import { testServer } from '../../api/test-support/test-server.ts';
import { Deployment, until } from '../test-support/deployment.ts';
import { PatientClient } from '../test-support/patient-client.ts';
import { childrenOf, signalEach } from '../test-support/process-tree.ts';
import { watchedRun } from '../test-support/watched-run.ts';

describe('one process with the embedded database', { timeout: 400_000 }, () => {
  const deployment = new Deployment();
  afterAll(deployment.close);
  let [dataDir, platform, admin] = [];
  beforeAll(async () => {
    dataDir = deployment.folder();
    platform = await deployment.server(['--data-dir', dataDir], { LOADWRIGHT_CONCURRENCY: '2' });
    admin = new PatientClient(platform.url);
    await admin.signUp();
  });
  const slowRun = async () => watchedRun(admin, await slowPlan(await seedTeam(undefined, admin)));
  const postgres = () => childrenOf(platform.pid, /bin\/postgres/)[0];
  const ready = async () => (await fetch(`${platform.url}/readyz`)).ok;

  test('a solve that crashes or is killed fails its own run, and nothing else', async () => {
    const neighbour = await slowRun();
    await neighbour.searching();
    const [spared] = platform.solvers();
    // SIGUSR2 has no handler, so it ends the process as a fatal error does, but without leaving a core file.
    for (const [signal, message] of [
      ['SIGUSR2', /^The solver broke down/],
      ['SIGKILL', /^The solver was killed/],
    ]) {
      const run = await slowRun();
      await run.searching();
      signalEach(
        platform.solvers().filter((pid) => pid !== spared),
        signal,
      );
      expect((await admin.ended(run.id)).failure).toEqual({ code: 'CRASHED', message: expect.stringMatching(message) });
    }
    expect([platform.solvers(), platform.output.stderr]).toEqual([
      [spared],
      expect.stringContaining('ended with SIGUSR2'),
    ]);
    await neighbour.stop();
  });

  test.each([
    ['PostgreSQL', () => postgres()],
    ['one of PostgreSQL’s processes', () => childrenOf(postgres(), /walwriter/)[0]],
  ])('when %s is killed, it comes back, a run goes on, and the folder is still taken', async (_, victim) => {
    const run = await slowRun();
    await run.searching();
    const before = childrenOf(postgres());
    process.kill(victim(), 'SIGKILL');
    await until(() => postgres() && childrenOf(postgres(), /walwriter/).some((pid) => !before.includes(pid)));
    await until(ready);
    await run.stop();
    expect(await run.versions()).toBe(1);
    const second = deployment.launch(['start', '--port', '0', '--data-dir', dataDir]);
    await until(() => !second.running() || second.output.stdout);
    expect(await second.stop()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Another Loadwright is using/),
    });
  });
});

describe('a worker', { timeout: 400_000 }, () => {
  async function site() {
    const deployment = new Deployment();
    onTestFinished(deployment.close);
    const database = await testDatabase();
    const server = await testServer({ worker: false, database });
    deployment.onClose(server.close);
    const admin = new PatientClient(server.url);
    await admin.signUp();
    const worker = (env) => deployment.worker({ DATABASE_URL: database.url, ...env });
    return { admin, worker, team: () => seedTeam(server, admin) };
  }

  test('fails a run that outgrows the memory limit, and goes on to solve one that does not', async () => {
    const { admin, worker, team } = await site();
    await worker({ LOADWRIGHT_SOLVE_MEMORY_MB: '160' });
    const [large, small] = [await team(), await team()];
    // A plan of 90,000 loads takes about 400 MB, and one of a single load about 80.
    await large.ship({ weightKg: 9e8, volumeM3: 9e4, pieces: 90_000, splittable: true });
    await small.ship({});
    for (const { vehicle } of [large, small]) await vehicle({ count: null });
    const { failure } = await admin.solve(await large.plan(), { timeLimitSeconds: 3600 });
    expect(failure).toEqual({
      code: 'CRASHED',
      message: expect.stringMatching(/ran out of memory: a solve may use 160 MB/),
    });
    expect((await admin.solve(await small.plan())).state).toBe('SUCCEEDED');
  });

  test('on SIGTERM to all its processes, finishes a run that is nearly done and hands a long one back', async () => {
    const { admin, worker, team } = await site();
    const [brief, long] = [await slowPlan(await team()), await slowPlan(await team())];
    const draining = await worker({ LOADWRIGHT_CONCURRENCY: '2' });
    const runs = [await watchedRun(admin, long), await watchedRun(admin, brief, { timeLimitSeconds: 2 })];
    await runs[0].searching();
    await until(async () => (await admin.read(runs[1].id, 'progress { elapsedMs }')).progress[0]);
    signalEach([...draining.solvers(), draining.pid], 'SIGTERM');
    expect(await draining.ended).toMatchObject({ code: 0, stderr: '' });
    expect([await runs[0].state(), await runs[1].state()]).toEqual(['QUEUED', 'SUCCEEDED']);
  });

  test('gives up on a database that does not come, and stops waiting when it is told to', async () => {
    const deployment = new Deployment();
    onTestFinished(deployment.close);
    // A socket in a folder where there is none.
    const DATABASE_URL = `postgresql://nobody@/loadwright?host=${deployment.folder()}`;
    const [brief, patient] = ['1', '600'].map((seconds) =>
      deployment.launch(['worker'], { DATABASE_URL, LOADWRIGHT_DATABASE_WAIT_SECONDS: seconds }),
    );
    expect(await brief.ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Cannot reach the database/m) });
    await patient.printed(/Waiting up to 600 s/, 'stderr');
    expect((await patient.stop()).code).toBe(0);
  });
});
