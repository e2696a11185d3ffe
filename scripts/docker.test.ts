// What can be known of the image and of docker-compose.yml without a Docker engine.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { DockerfileParser } from 'dockerfile-ast';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { commandLineOf } from '../compatibility/observe-command.ts';
import { testDatabase } from '../packages/db/test-support/test-database.ts';

const ROOT = join(import.meta.dirname, '..');
const text = (path) => readFileSync(join(ROOT, path), 'utf8');
const { services, volumes } = parse(text('docker-compose.yml'), { merge: true });
const { postgres, server, worker } = services;
const dockerfile = DockerfileParser.parse(text('Dockerfile'));
const instructions = dockerfile.getInstructions();
const lastStage = instructions.slice(instructions.findLastIndex((line) => line.getKeyword() === 'FROM'));
const inImage = (keyword) => lastStage.findLast((line) => line.getKeyword() === keyword).getArgumentsContent();
const imageEnvironment = Object.fromEntries(
  dockerfile.getENVs().flatMap((line) => line.getProperties().map((pair) => [pair.getName(), pair.getValue()])),
);

function exitCodeOf([program, ...args], env) {
  expect(program).toBe('node');
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { cwd: ROOT, env }, () => resolve(child.exitCode));
  });
}

test('the image is built in stages, runs the command as a plain user, and keeps its data in a volume', () => {
  expect(dockerfile.getFROMs().map((line) => line.getBuildStage())).toEqual(['build', null]);
  expect(inImage('USER')).toMatch(/^[1-9]\d*:[1-9]\d*$/);
  expect(inImage('VOLUME')).toBe(imageEnvironment.LOADWRIGHT_DATA_DIR);
  expect(JSON.parse(inImage('ENTRYPOINT'))).toEqual(['loadwright']);
  expect(inImage('RUN')).toContain(`${inImage('WORKDIR')}/${JSON.parse(text('package.json')).bin.loadwright} `);
  expect(text('.dockerignore').split('\n')).toEqual(expect.arrayContaining(['**/.env*', '**/.loadwright']));
});

test('the database has a volume and no open port, and any number of workers can wait for it', () => {
  expect(Object.keys(volumes)).toEqual(postgres.volumes.map((mount) => mount.split(':')[0]));
  expect(postgres.healthcheck.test).toContain('pg_isready');
  expect([postgres.ports, worker.ports, worker.container_name]).toEqual([undefined, undefined, undefined]);
  expect(server.ports).toEqual([`3000:${inImage('EXPOSE')}`]);
  for (const { depends_on, environment, user } of [server, worker]) {
    expect({ depends_on, user }).toEqual({ depends_on: { postgres: { condition: 'service_healthy' } } });
    const { POSTGRES_USER: name, POSTGRES_PASSWORD: password } = postgres.environment;
    expect(environment).toMatchObject({ DATABASE_URL: `postgresql://${name}@postgres/${name}`, PGPASSWORD: password });
  }
});

test('no secret has a default, and the password is required', () => {
  const settings = [imageEnvironment, ...Object.values(services).map(({ environment }) => environment)];
  const secrets = settings.flatMap(Object.entries).filter(([name]) => /PASSWORD|SECRET|TOKEN/.test(name));
  for (const [name, value] of secrets) expect(value, name).toMatch(/^\$\{\w+(:-|:\?[^}]+)\}$/);
  expect(postgres.environment.POSTGRES_PASSWORD).toMatch(/^\$\{POSTGRES_PASSWORD:\?/);
});

test('the variables are exactly those that the command reads; add a new one to docker-compose.yml', () => {
  const folder = 'apps/cli/src/serve';
  const sources = readdirSync(join(ROOT, folder)).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const ours = (names) => [...new Set(names.join(' ').match(/\bLOADWRIGHT_[A-Z_]*[A-Z]\b/g))].sort();
  const read = ours(sources.map((file) => text(join(folder, file))));
  for (const { environment } of [server, worker])
    expect(ours(Object.keys({ ...imageEnvironment, ...environment }))).toEqual(read);
});

test('every command and flag exists', async () => {
  const used = [JSON.parse(inImage('CMD')), server.command, worker.command];
  const offered = await commandLineOf(ROOT, ['start', 'worker']);
  for (const [name, ...flags] of used) expect(offered[name]).toEqual(expect.arrayContaining(flags));
});

test('the image is healthy only while /readyz says so', async () => {
  let ready = true;
  const stub = createServer(({ url }, response) => response.writeHead(ready && url === '/readyz' ? 200 : 503).end());
  await once(stub.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => stub.close());
  const check = () => exitCodeOf(JSON.parse(inImage('HEALTHCHECK').replace(/^CMD/, '')), { PORT: stub.address().port });
  expect(await check()).toBe(0);
  ready = false;
  expect(await check()).toBe(1);
});

test('a worker is healthy only while it reaches its database', async () => {
  const { url, close } = await testDatabase({ empty: true });
  const check = () => exitCodeOf(worker.healthcheck.test.slice(1), { DATABASE_URL: url });
  expect(await check().finally(close)).toBe(0);
  expect(await check()).toBe(1);
});

test('the workflow runs every check, and builds the image', () => {
  const steps = Object.values(parse(text('.github/workflows/ci.yml')).jobs).flatMap((job) => job.steps);
  expect(steps.map(({ run }) => run)).toEqual(expect.arrayContaining(['.ci/run', 'docker build --tag loadwright .']));
});
