import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import { expect, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';

export const PASSWORD = 'a long enough password';

/** One person, or a stranger, who talks to a server over HTTP as a script would. */
export class Client {
  cookie = '';
  email = `${randomUUID()}@example.com`;

  constructor(public url: string) {}

  async auth(path, body, headers = {}) {
    const response = await this.post(`/api/auth/${path}`, body, headers);
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    if (cookies.length > 0) this.cookie = cookies.join('; ');
    return { status: response.status, ...(await response.json()) };
  }

  signUp(fields = {}) {
    return this.auth('sign-up/email', { name: 'Tester', email: this.email, password: PASSWORD, ...fields });
  }

  post(path, body, headers = {}) {
    return fetch(this.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(this.cookie && { cookie: this.cookie }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }

  async request(query, variables = {}) {
    return (await this.post('/graphql', { query, variables })).json();
  }

  async query(query, variables = {}) {
    const { data, errors } = await this.request(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  async read(id, fields) {
    return (await this.query(`query ($id: ID!) { node(id: $id) { ... on ${id.split('_')[0]} { ${fields} } } }`, { id }))
      .node;
  }

  /** The payload, whether or not it was refused. */
  async attempt(name, input, fields = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${fields} userErrors { code field message } } }`;
    return (await this.query(query, { input }))[name];
  }

  async mutate(name, input, fields = '') {
    const payload = await this.attempt(name, input, fields);
    expect(payload.userErrors).toEqual([]);
    return payload;
  }

  async refusal(name, input) {
    return (await this.attempt(name, input)).userErrors;
  }

  /** A subscription over a real WebSocket. `outcome` says how it ended: "complete", an error's code, or the close code. */
  subscribe(query, variables = {}, { headers = {}, connectionParams = undefined } = {}) {
    const own = { ...(this.cookie && { cookie: this.cookie }), ...headers };
    const client = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      connectionParams,
      webSocketImpl: class extends WebSocket {
        constructor(address, protocol) {
          super(address, protocol, { headers: own });
        }
      },
    });
    onTestFinished(() => client.terminate());
    const seen = [];
    const outcome = new Promise((resolve) =>
      client.subscribe(
        { query, variables },
        {
          next: ({ data, errors }) =>
            errors ? resolve(errors[0].extensions?.code) : data && seen.push(Object.values(data)[0]),
          error: (error) => resolve(error[0]?.extensions?.code ?? error.code ?? error.message ?? error[0].message),
          complete: () => resolve('complete'),
        },
      ),
    );
    const until = (wanted) => vi.waitUntil(() => seen.findLast(wanted), { timeout: 100_000, interval: 20 });
    return { seen, outcome, until };
  }

  /** The run, once it has ended. */
  ended(runId, versionFields = '') {
    const fields = `state goal stopReason failure { code message } version { id number ${versionFields} }`;
    const poll = async () => {
      const run = await this.read(runId, fields);
      return !['QUEUED', 'RUNNING'].includes(run.state) && run;
    };
    return vi.waitUntil(poll, { timeout: 100_000, interval: 30 });
  }

  async solve(planId, settings = {}, versionFields = '') {
    const { run } = await this.mutate('runStart', { planId, ...settings }, 'run { id }');
    return this.ended(run.id, versionFields);
  }
}
