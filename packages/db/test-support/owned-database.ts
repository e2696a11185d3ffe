import { randomBytes } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { connect } from '../src/index.ts';
import { testDatabase } from './test-database.ts';

/** An empty database, reached as a role that owns it and may do nothing else, as at a hosting company. */
export async function ownedDatabase() {
  const admin = await testDatabase({ empty: true });
  const url = new URL(admin.url);
  const name = url.pathname.slice(1);
  Object.assign(url, { username: name, password: randomBytes(12).toString('hex') });
  await admin.pool.query(
    `CREATE ROLE ${name} LOGIN PASSWORD '${url.password}'; ALTER DATABASE ${name} OWNER TO ${name}`,
  );
  const { db, pool, close } = connect(url.href, () => {});
  onTestFinished(async () => {
    await close();
    await admin.pool.query(`REASSIGN OWNED BY ${name} TO CURRENT_USER; DROP OWNED BY ${name}; DROP ROLE ${name}`);
    await admin.close();
  });
  return { db, pool, url: url.href, close: async () => {} };
}
