import { once } from 'node:events';
import { request } from 'node:http';

// biome-ignore lint/suspicious/noExplicitAny: each caller knows what it asked for
export type Answer = any;

/** One person over HTTP. Any error or refusal throws, so that a benchmark never times a failure. */
export class Caller {
  readonly headers = { 'content-type': 'application/json', cookie: '' };

  constructor(
    readonly url: string,
    readonly email = 'bench@example.com',
  ) {}

  readonly send = async (path: string, body?: object): Promise<Response> => {
    const { url, headers } = this;
    const response = await fetch(url + path, { headers, ...(body && { method: 'POST', body: JSON.stringify(body) }) });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response;
  };

  /** Not by `fetch`, which would take a noticeable share of the cores that the server is measured on. */
  readonly post = async (path: string, body: object): Promise<Answer> => {
    const sent = request(this.url + path, { method: 'POST', headers: this.headers }).end(JSON.stringify(body));
    const [response] = await once(sent, 'response');
    const answer = Buffer.concat(await response.toArray()).toString();
    if (response.statusCode !== 200) throw new Error(`${path}: ${answer}`);
    return JSON.parse(answer);
  };

  readonly signUp = (fields = {}): Promise<void> => this.enter('sign-up', { name: 'Bench', ...fields });
  readonly signIn = (): Promise<void> => this.enter('sign-in', {});

  /** The query names its one field `result`. */
  readonly ask = async (query: string, variables = {}): Promise<Answer> => {
    const { data, errors } = await this.post('/graphql', { query, variables });
    if (errors ?? data.result?.userErrors?.length) throw new Error(JSON.stringify(errors ?? data));
    return data.result;
  };

  readonly mutate = (name: string, input: object, fields = ''): Promise<Answer> => {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const query = `mutation ($input: ${type}!) { result: ${name}(input: $input) { ${fields} userErrors { message } } }`;
    return this.ask(query, { input });
  };

  readonly read = (id: string, fields: string): Promise<Answer> =>
    this.ask(`query ($id: ID!) { result: node(id: $id) { ... on ${id.split('_')[0]} { ${fields} } } }`, { id });

  private async enter(route: string, fields: object): Promise<void> {
    const account = { email: this.email, password: 'only for a benchmark', ...fields };
    const response = await this.send(`/api/auth/${route}/email`, account);
    this.headers.cookie = response.headers.getSetCookie()[0].split(';')[0];
  }
}
