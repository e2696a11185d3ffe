// For scripts that try a Loadwright other than this clone's source, so it uses only Node.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 180_000;

/** Runs a command that starts the platform. `stop` is Ctrl-C: it reaches the whole group, as from a terminal. */
export async function startPlatform(command, args, options) {
  const child = spawn(command, args, { ...options, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let [printed, running] = ['', true];
  child.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  const ended = once(child, 'close').then(() => {
    running = false;
  });
  const interrupt = () => running && process.kill(-child.pid, 'SIGINT');
  process.once('exit', interrupt);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  const url = await until(() => {
    assert(running, `It ended without starting: ${printed}`);
    return printed.match(/running at (\S+)\n/)?.[1];
  });
  return { url, stop: () => interrupt() && ended };
}

async function until(found) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const value = await found();
    if (value) return value;
  }
  throw new Error(`Nothing happened for ${PATIENCE_MS / 1000} s.`);
}

/** Signs up, and acts as that person. Any refusal throws. */
export async function signUp(url, account) {
  const headers = { 'content-type': 'application/json' };
  async function send(path, body) {
    const response = await fetch(url + path, { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) });
    if (!response.ok) assert.fail(`${path} answered ${response.status}: ${await response.text()}`);
    return response;
  }
  const { headers: answered } = await send('/api/auth/sign-up/email', {
    password: 'a long enough password',
    ...account,
  });
  headers.cookie = answered.getSetCookie()[0].split(';')[0];

  async function query(text, variables) {
    const { data, errors } = await (await send('/graphql', { query: text, variables })).json();
    assert.equal(errors, undefined, JSON.stringify(errors));
    return data;
  }
  const read = async (id, fields) =>
    (await query(`{ node(id: "${id}") { ... on ${id.split('_')[0]} { ${fields} } } }`)).node;
  async function mutate(name, input, fields = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const text = `mutation ($input: ${type}!) { ${name}(input: $input) { ${fields} userErrors { field message } } }`;
    const payload = (await query(text, { input }))[name];
    assert.deepEqual({ name, userErrors: payload.userErrors }, { name, userErrors: [] });
    return payload;
  }
  /** The id of the version that a new run makes. */
  async function solve(planId, settings = {}) {
    const { run } = await mutate('runStart', { planId, ...settings }, 'run { id }');
    return until(async () => {
      const { version, failure } = await read(run.id, 'version { id } failure { message }');
      assert.equal(failure, null, failure?.message);
      return version?.id;
    });
  }
  return { get: (path) => send(path), query, read, mutate, solve };
}
