import pg from 'pg';
import { DatabaseSetupError } from '../database-setup-error.ts';
import type { Migration } from '../migrate.ts';
import { listTables, OUR_SCHEMA, quotedNames } from './catalogue.ts';

/** A server fills these by itself, before anyone has an account. */
const HOUSEKEEPING = ['secrets', 'rate_limits', 'verifications'];

/** Refuses a database that has data. One that was only started on loses its empty tables, which may be too new. */
export async function clearUnusedDatabase(client: pg.PoolClient, applied: Migration[]): Promise<void> {
  // First without a lock, so that a mistake does not hold up a database that is in use.
  await refuseData(client, applied);
  if (applied.length === 0) return;
  await client.query(`LOCK ${quotedNames(await listTables(client))}`);
  await refuseData(client, applied);
  for (const statement of await statementsThatUndo(client, applied)) await client.query(statement);
  await client.query('DELETE FROM _prisma_migrations');
}

async function refuseData(client: pg.PoolClient, applied: Migration[]): Promise<void> {
  for (const { name } of await listTables(client)) {
    if (applied.length > 0 && HOUSEKEEPING.includes(name)) continue;
    if ((await client.query(`SELECT FROM ${pg.escapeIdentifier(name)} LIMIT 1`)).rowCount)
      throw new DatabaseSetupError(
        `This database already has data, in ${name}. Restore into a new --data-dir, or an empty database.`,
      );
  }
}

/** Rehearses the migrations in a schema of their own to learn what they make, so that nothing else is dropped. */
async function statementsThatUndo(client: pg.PoolClient, migrations: Migration[]): Promise<string[]> {
  await client.query('SAVEPOINT rehearsal; CREATE SCHEMA loadwright_rehearsal; SET search_path = loadwright_rehearsal');
  for (const { sql } of migrations) await client.query(sql);
  const { rows } = await client.query<{ statement: string }>(
    `SELECT format('DROP %s IF EXISTS %s', kind, string_agg(name, ',')) AS statement FROM (
       SELECT CASE relkind WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW' WHEN 'r' THEN 'TABLE' ELSE 'SEQUENCE' END,
         oid::regclass::text
       FROM pg_class WHERE relnamespace = ${OUR_SCHEMA} AND relkind IN ('v', 'm', 'r', 'S')
       UNION ALL SELECT 'ROUTINE', oid::regprocedure::text FROM pg_proc WHERE pronamespace = ${OUR_SCHEMA}
       UNION ALL SELECT 'TYPE', oid::regtype::text FROM pg_type WHERE typnamespace = ${OUR_SCHEMA} AND typtype IN ('e', 'd')
     ) AS made (kind, name)
     GROUP BY kind
     ORDER BY array_position('{MATERIALIZED VIEW, VIEW, TABLE, SEQUENCE, ROUTINE, TYPE}', kind)`,
  );
  await client.query('ROLLBACK TO rehearsal');
  return rows.map(({ statement }) => statement);
}
