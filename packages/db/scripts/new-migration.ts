// Writes the SQL that takes the existing migrations to prisma/schema.prisma: `npm run migration -- add_comments`.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, migrate, startEmbeddedPostgres } from '../src/index.ts';
import { diffAgainstSchema, MIGRATIONS_FOLDER } from './schema-diff.ts';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error('Name the migration in snake case: npm run migration -- add_comments');
  process.exit(2);
}

const scratch = await mkdtemp(join(tmpdir(), 'loadwright-migration-'));
const server = await startEmbeddedPostgres(scratch);
const connection = connect(server.url, console.error);
try {
  await migrate(connection.pool, MIGRATIONS_FOLDER);
  const sql = await diffAgainstSchema(server.url);
  const folder = join(MIGRATIONS_FOLDER, `${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`);
  await mkdir(folder);
  await writeFile(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}${sql ? '' : ', empty: the schema has not changed'}`);
} finally {
  await connection.close();
  await server.stop();
  await rm(scratch, { recursive: true });
}
