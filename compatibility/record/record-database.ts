import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Connection, connect, startEmbeddedPostgres } from '../../packages/db/src/index.ts';
import { startPlatform } from '../../scripts/platform-client.mjs';
import { QUERY } from './query.ts';
import { useEverything } from './use-everything.ts';

/** Has the checkout's own server fill a database. Returns the fixture that apps/api/src/upgrade.test.ts opens. */
export async function recordDatabase(checkout: string): Promise<string> {
  const dataDir = await mkdtemp(join(tmpdir(), 'loadwright-record-'));
  const postgres = await startEmbeddedPostgres(dataDir);
  const { pool, close } = connect(postgres.url, () => {});
  try {
    const args = [join(checkout, 'apps/cli/bin/loadwright.js'), 'start', '--port', '0'];
    const platform = await startPlatform(process.execPath, args, {
      env: { DATABASE_URL: postgres.url, LOADWRIGHT_LOG_LEVEL: 'warn' },
    });
    const { planner, apiToken } = await useEverything(platform.url);
    const answer = await planner.query(QUERY);
    await platform.stop();
    const parts = Object.entries({ query: QUERY, answer, apiToken }).map(
      ([key, value]) => `"${key}": ${JSON.stringify(value)}`,
    );
    return `{\n${parts.join(',\n')},\n"tables": {\n${(await tablesAsJson(pool)).join(',\n')}\n}\n}\n`;
  } finally {
    await close();
    await postgres.stop();
    await rm(dataDir, { recursive: true });
  }
}

/** A row a line, as PostgreSQL writes it. */
async function tablesAsJson(pool: Connection['pool']): Promise<string[]> {
  const { rows: tables } = await pool.query(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1`,
  );
  const texts = [];
  for (const { name } of tables) {
    const { rows } = await pool.query(`SELECT row_to_json(stored)::text AS json FROM ${name} AS stored ORDER BY 1`);
    if (rows.length > 0) texts.push(`"${name}": [\n${rows.map(({ json }) => json).join(',\n')}\n]`);
  }
  return texts;
}
