import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '../../../packages/db/src/index.ts';
import { seedTeam, slowPlan } from '../../api/test-support/seed-team.ts';
import { Deployment, until } from '../test-support/deployment.ts';
import { outsidePostgres } from '../test-support/outside-postgres.ts';
import { PatientClient } from '../test-support/patient-client.ts';
import { watchedRun } from '../test-support/watched-run.ts';

const PROGRESS = 'subscription ($id: ID!) { runUpdated(runId: $id) { state progress { objective } } }';

describe('two servers and two workers on one database', { timeout: 400_000 }, () => {
  const deployment = new Deployment();
  afterAll(deployment.close);
  let [postgres, pool, db, workers, everyone, here, there] = [];

  // They all start before their database does, and so they all migrate it at once.
  beforeAll(async () => {
    postgres = await outsidePostgres(deployment);
    const env = { DATABASE_URL: postgres.url, LOADWRIGHT_CONCURRENCY: '1', LOADWRIGHT_DATABASE_WAIT_SECONDS: '600' };
    const servers = [1, 2].map(() => deployment.launch(['start', '--port', '0', '--no-worker'], env));
    workers = [1, 2].map(() => deployment.launch(['worker'], env));
    everyone = [...servers, ...workers];
    for (const command of everyone) await command.printed(/Waiting up to 600 s for the database/, 'stderr');
    await postgres.start();
    for (const worker of workers) await worker.printed(/waiting for runs/);
    [here, there] = await Promise.all(
      servers.map(async ({ printed }) => new PatientClient(await printed(/running at (\S+)\n/))),
    );
    await here.signUp();
    there.cookie = here.cookie;
    const connection = connect(postgres.url, () => {});
    deployment.onClose(connection.close);
    ({ pool, db } = connection);
  }, 400_000);

  const slowRun = async () => watchedRun(here, await slowPlan(await seedTeam(undefined, here)));
  async function easyPlan() {
    const team = await seedTeam(undefined, here);
    await team.ship({});
    await team.vehicle();
    return team.plan();
  }

  test('progress from either worker reaches a subscriber on either server', async () => {
    for (const worker of workers) worker.pause();
    const runs = [await slowRun(), await slowRun()];
    const subscribers = runs.flatMap(({ id }) => [here, there].map((client) => client.subscribe(PROGRESS, { id })));
    for (const { until } of subscribers) await until(({ state }) => state === 'QUEUED');
    for (const worker of workers) worker.resume();
    for (const { until } of subscribers) await until(({ state, progress }) => state === 'RUNNING' && progress[0]);
    expect(workers.map(({ solvers }) => solvers().length)).toEqual([1, 1]);
    for (const run of runs) await run.stop();
    for (const { outcome, seen } of subscribers)
      expect([await outcome, seen.at(-1).state]).toEqual(['complete', 'SUCCEEDED']);
  });

  test('one team’s hundred runs do not keep another team’s one waiting', async () => {
    const [crowded, single] = [await slowPlan(await seedTeam(undefined, here)), await easyPlan()];
    const first = await watchedRun(here, crowded);
    const where = { planId: crowded.split('_')[1] };
    // Copies, which spare freezing the same problem a hundred times.
    const select = {
      teamId: true,
      planId: true,
      problemId: true,
      startedById: true,
      goal: true,
      weightShare: true,
      settings: true,
    };
    await db.run.createMany({ data: Array(99).fill(await db.run.findFirst({ where, select })) });
    onTestFinished(() => db.run.updateMany({ where: { ...where, finishedAt: null }, data: { state: 'CANCELLED' } }));
    await until(async () => (await db.run.count({ where: { ...where, state: 'RUNNING' } })) === 2);

    // No run of the crowd ends by itself, so the one slot that comes free is the other team's only chance.
    const late = await watchedRun(there, single);
    await here.mutate('runCancel', { runId: first.id });
    await late.succeeded();
  });

  test('retries that reach both servers at once make one run and one import', async () => {
    const planId = await easyPlan();
    const { teamId } = await seedTeam(undefined, here);
    const file = { fileName: 'a.csv', contentBase64: btoa('reference,weight_kg,volume_m3\na,1,1') };
    // Holding every team's lock makes sure that neither server has finished before the other begins.
    const gate = await pool.connect();
    await gate.query('BEGIN; SET LOCAL idle_in_transaction_session_timeout = 0; SELECT FROM teams FOR NO KEY UPDATE');
    const both = (name, input, fields) =>
      Promise.all([here, there].map((client) => client.mutate(name, { ...input, idempotencyKey: 'k' }, fields)));
    const answers = [
      both('runStart', { planId }, 'run { id }'),
      both('shipmentsImport', { teamId, ...file }, 'batch { id }'),
    ];
    await until(
      async () => (await pool.query(`SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`)).rowCount >= 4,
    );
    gate.release(true);
    for (const [one, other] of await Promise.all(answers)) expect(other).toEqual(one);
    expect(await there.read(planId, 'runs { totalCount }')).toEqual({ runs: { totalCount: 1 } });
    expect(await there.read(teamId, 'shipments { totalCount }')).toEqual({ shipments: { totalCount: 1 } });
  });

  test('while the database restarts, requests fail clearly; then everything goes on by itself', async () => {
    const readiness = () => Promise.all([here, there].map(async ({ url }) => (await fetch(`${url}/readyz`)).status));
    const [searching, storing] = [await slowRun(), await slowRun()];
    const subscriber = there.subscribe(PROGRESS, { id: searching.id });
    await subscriber.until(({ progress }) => progress[0]);
    await storing.searching();
    // The restart catches one run in its search, and the other halfway through storing its version.
    const gate = await pool.connect();
    await gate.query('BEGIN; SET LOCAL idle_in_transaction_session_timeout = 0; LOCK loads IN EXCLUSIVE MODE');
    await here.mutate('runStop', { runId: storing.id });
    await until(
      async () =>
        (await pool.query(`SELECT FROM pg_locks WHERE relation = 'loads'::regclass AND NOT granted`)).rowCount,
    );
    // Paused, so that they cannot slip the version in between the end of the gate's session and that of their own.
    for (const worker of workers) worker.pause();
    await postgres.stop();
    gate.release(true);
    for (const worker of workers) worker.resume();

    expect(await readiness()).toEqual([503, 503]);
    const response = await here.post('/graphql', { query: '{ viewer { id } }' });
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([503, 'UNAVAILABLE']);
    for (const worker of workers) await worker.printed(/Could not look for abandoned runs/, 'stderr');

    await postgres.start();
    await until(async () => `${await readiness()}` === '200,200');
    await storing.succeeded();
    await searching.stop();
    await subscriber.until(({ state }) => state === 'SUCCEEDED');
    expect([await storing.versions(), await searching.versions()]).toEqual([1, 1]);
    await (await watchedRun(there, await easyPlan())).succeeded();
    expect(everyone.map(({ running }) => running())).toEqual([true, true, true, true]);
  });

  test('SIGTERM lets a request finish', async () => {
    const { teamId } = await seedTeam(undefined, here);
    const gate = await pool.connect();
    await gate.query('BEGIN; SELECT FROM teams FOR NO KEY UPDATE');
    const renamed = here.mutate('teamUpdate', { teamId, name: 'Night shift' });
    await until(async () => (await pool.query(`SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'`)).rowCount);
    const ended = everyone[0].stop('SIGTERM');
    await until(() =>
      fetch(`${here.url}/healthz`).then(
        () => false,
        () => true,
      ),
    );
    gate.release(true);
    await renamed;
    expect([(await ended).code, await there.read(teamId, 'name')]).toEqual([0, { name: 'Night shift' }]);
  });
});
