import { Client } from './client.ts';

/** A program that has an API token and no cookie. */
export class Script extends Client {
  constructor(
    url: string,
    public token: string,
    public id = '',
  ) {
    super(url);
  }

  get headers() {
    return { authorization: `Bearer ${this.token}` };
  }

  post(path, body, headers = {}) {
    return super.post(path, body, { ...this.headers, ...headers });
  }
}

export async function scriptOf(owner, teamId, role, fields = {}) {
  const input = { teamId, name: 'Nightly', role, ...fields };
  const { token, apiToken } = await owner.mutate('apiTokenCreate', input, 'token apiToken { id }');
  return new Script(owner.url, token, apiToken.id);
}
