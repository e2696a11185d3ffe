import { inject } from 'vitest';
import { connect } from '../src/index.ts';
import { createDatabase } from './create-database.ts';

/** A database of the caller's own on real Postgres: migrated, or `empty`. */
export async function testDatabase({ empty = false, options = '' } = {}) {
  const { serverUrl, template } = inject('postgres');
  const { url, drop } = await createDatabase(serverUrl, empty ? 'template0' : template, options);
  const connection = connect(url, () => {});
  return { ...connection, url, close: () => connection.close().then(drop) };
}
