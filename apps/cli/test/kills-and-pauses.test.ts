import { spawn } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { seedTeam, slowPlan } from '../../api/test-support/seed-team.ts';
import { testServer } from '../../api/test-support/test-server.ts';
import { Deployment, until } from '../test-support/deployment.ts';
import { PatientClient } from '../test-support/patient-client.ts';
import { childrenOf, isRunning, signalEach } from '../test-support/process-tree.ts';
import { watchedRun } from '../test-support/watched-run.ts';

let lastInLine = Promise.resolve();

/** The tests wait side by side, but set up one after another, which a small machine needs. Call `waiting` in between. */
async function inLine({ onTestFinished }) {
  const before = lastInLine;
  let waiting = () => {};
  lastInLine = new Promise((resolve) => {
    waiting = resolve;
  });
  const deployment = new Deployment();
  onTestFinished(deployment.close);
  onTestFinished(() => waiting());
  await before;
  return { deployment, waiting };
}

async function site(context) {
  const { deployment, waiting } = await inLine(context);
  const database = await testDatabase();
  const server = await testServer({ worker: false, database });
  deployment.onClose(server.close);
  const admin = new PatientClient(server.url);
  await admin.signUp();
  const team = await seedTeam(server, admin);
  const env = { DATABASE_URL: database.url };

  /** Pauses `command` in the transaction that `begin` sets off, at the statement that writes to `table`. */
  async function pauseAt(table, command, begin) {
    const gate = await server.pool.connect();
    await gate.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = 0; LOCK ${table} IN EXCLUSIVE MODE`);
    const begun = await begin();
    const blocked = `SELECT FROM pg_locks WHERE relation = '${table}'::regclass AND NOT granted
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
    await until(async () => (await server.pool.query(blocked)).rowCount);
    command.pause();
    gate.release(true);
    return begun;
  }
  return { deployment, waiting, team, admin, env, pauseAt };
}

// Each waits out the real silence, so they all wait at the same time.
describe.concurrent('exactly one version, and every acknowledged write', { timeout: 600_000 }, () => {
  test('when a server is paused with the team’s lock', async (context) => {
    const { deployment, waiting, team, admin, env, pauseAt } = await site(context);
    const sleeper = await deployment.server(['--no-worker'], env);
    const elsewhere = Object.assign(new PatientClient(sleeper.url), { cookie: admin.cookie });
    const rename = `mutation ($teamId: ID!) { teamUpdate(input: { teamId: $teamId, name: "Lost" }) { team { name } } }`;
    const [answer] = await pauseAt('audit_events', sleeper, () => [elsewhere.request(rename, { teamId: team.teamId })]);
    waiting();
    await team.vehicle();
    sleeper.resume();
    expect((await answer).errors).toHaveLength(1);
    expect(await elsewhere.read(team.teamId, 'name')).toEqual({ name: 'Dispatch' });
  });

  test('when a worker is killed in mid-run', async (context) => {
    const { deployment, waiting, team, admin, env } = await site(context);
    const victim = await deployment.worker(env);
    const run = await watchedRun(admin, await slowPlan(team));
    const first = await run.searching();
    const [solver] = victim.solvers();
    await victim.stop('SIGKILL');
    await until(() => !isRunning(solver));
    await deployment.worker(env);
    waiting();
    await run.searching(first);
    await run.stop();
    expect(await run.versions()).toBe(1);
  });

  test('when a worker is paused in mid-run, and comes back while another has the run', async (context) => {
    const { deployment, waiting, team, admin, env } = await site(context);
    const sleeper = await deployment.worker(env);
    const run = await watchedRun(admin, await slowPlan(team));
    const first = await run.searching();
    sleeper.pause();
    await deployment.worker(env);
    waiting();
    await run.searching(first);
    sleeper.resume();
    await until(() => sleeper.solvers().length === 0);
    expect([await run.state(), await run.versions()]).toEqual(['RUNNING', 0]);
    await run.stop();
    expect([(await sleeper.stop()).code, await run.versions()]).toEqual([0, 1]);
  });

  test('when a worker is paused halfway through storing its version, with the team’s lock', async (context) => {
    const { deployment, waiting, team, admin, env, pauseAt } = await site(context);
    const sleeper = await deployment.worker(env);
    await team.ship({});
    await team.vehicle();
    const planId = await team.plan();
    const run = await pauseAt('loads', sleeper, () => watchedRun(admin, planId));
    const rescuer = await deployment.worker(env);
    waiting();
    await run.succeeded();
    await rescuer.stop();
    sleeper.resume();
    expect([(await admin.solve(planId)).version.number, await run.versions()]).toEqual([2, 2]);
  });

  test('when everything is killed, with and without the embedded PostgreSQL', async (context) => {
    const { deployment, waiting } = await inLine(context);
    const dataDir = deployment.folder();
    const lockFile = join(dataDir, 'postgres', 'postmaster.pid');
    let platform = await deployment.server(['--data-dir', dataDir]);
    const admin = new PatientClient(platform.url);
    await admin.signUp();
    const team = await seedTeam(undefined, admin);
    const run = await watchedRun(admin, await slowPlan(team));
    const first = await run.searching();

    const acknowledged = [];
    async function killWhileWriting(alsoKilled) {
      const [postgres] = childrenOf(platform.pid, /bin\/postgres/);
      const enough = acknowledged.length + 5;
      const write = () =>
        team.ship({}).then(
          ([id]) => acknowledged.push(id),
          () => false,
        );
      const writing = (async () => {
        while (acknowledged.length < enough + 1000 && (await write()));
      })();
      await until(() => acknowledged.length >= enough);
      // The watchdog first, so that nothing tidies up.
      signalEach([...childrenOf(platform.pid, /watchdog/), platform.pid, ...alsoKilled(postgres)], 'SIGKILL');
      await Promise.all([platform.ended, writing]);
      return postgres;
    }
    async function startAgain() {
      platform = await deployment.server(['--data-dir', dataDir]);
      admin.url = platform.url;
      for (const id of acknowledged) expect(await admin.read(id, 'id')).toEqual({ id });
    }

    const survivor = await killWhileWriting(() => []);
    deployment.onClose(() => isRunning(survivor) && signalEach([survivor], 'SIGINT'));
    expect(isRunning(survivor)).toBe(true);
    await startAgain();
    await until(() => !isRunning(survivor));

    await killWhileWriting((postgres) => [postgres, ...childrenOf(postgres)]);
    // As after a reboot, the id in the lock file is now that of another process of the same user.
    const { uid, gid } = statSync(lockFile);
    const bystander = spawn('sleep', ['400'], process.getuid() === 0 ? { uid, gid, cwd: '/' } : {});
    deployment.onClose(() => bystander.kill());
    writeFileSync(lockFile, readFileSync(lockFile, 'utf8').replace(/^\d+/, bystander.pid));
    await startAgain();
    expect(isRunning(bystander.pid)).toBe(true);

    waiting();
    await run.searching(first);
    await run.stop();
    expect(await run.versions()).toBe(1);
  });
});
