import { randomBytes } from 'node:crypto';
import pg from 'pg';

export async function createDatabase(serverUrl: string, template: string, options = '') {
  const name = `loadwright_test_${randomBytes(6).toString('hex')}`;
  const execute = async (sql: string) => {
    const client = new pg.Client(serverUrl);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  await execute(`CREATE DATABASE ${name} TEMPLATE ${template} ${options}`);
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  return { name, url, drop: () => execute(`DROP DATABASE ${name} WITH (FORCE)`) };
}
