import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { MIGRATIONS_FOLDER } from '../scripts/schema-diff.ts';
import { connect, migrate, startEmbeddedPostgres } from '../src/index.ts';
import { createDatabase } from './create-database.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { serverUrl: string; template: string };
  }
}

/** One server for the whole run, with a migrated database that each test file clones. */
export default async function setUp(project: TestProject) {
  const dataDir = await mkdtemp(join(tmpdir(), 'loadwright-test-'));
  const embedded = process.env.TEST_DATABASE_URL ? undefined : await startTestServer(dataDir);
  const serverUrl = embedded?.url ?? `${process.env.TEST_DATABASE_URL}`;
  const template = await createDatabase(serverUrl, 'template0');
  const connection = connect(template.url, () => {});
  await migrate(connection.pool, MIGRATIONS_FOLDER);
  await connection.close();
  project.provide('postgres', { serverUrl, template: template.name });
  return async () => {
    await template.drop();
    await embedded?.stop();
    await rm(dataDir, { recursive: true });
  };
}

/** This server's data ends with the run. Tests of what survives a crash start servers of their own. */
async function startTestServer(dataDir: string) {
  const { url: serverUrl, stop } = await startEmbeddedPostgres(dataDir);
  const { pool, close } = connect(serverUrl, () => {});
  for (const setting of ['fsync', 'full_page_writes', 'jit']) await pool.query(`ALTER SYSTEM SET ${setting} = off`);
  // Each new connection would otherwise derive its key from the password 4,096 times over.
  await pool.query(`SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '${new URL(serverUrl).password}'`);
  // A dozen servers and workers can be up at once, each with a pool of 20. This setting takes a restart.
  await pool.query('ALTER SYSTEM SET max_connections = 500');
  await close();
  await stop();
  return startEmbeddedPostgres(dataDir);
}
