import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { BackupReader } from './backup-reader.ts';
import { copyTarget, listTables, OUR_SCHEMA, quotedNames } from './catalogue.ts';
import type { Header } from './format.ts';

export interface Loaded {
  rows: number;
  /** Tables that were in the database beside Loadwright's own. */
  foreignTables: string[];
}

/**
 * Stores the rows exactly as they were. Triggers are off, since what they derive is in the backup too. Foreign keys
 * are dropped and made again, which checks them all, because only a superuser may switch them off.
 */
export async function loadTables(client: pg.PoolClient, backup: BackupReader, header: Header): Promise<Loaded> {
  const tables = (await listTables(client)).filter(({ name }) => header.tables.some((table) => table.name === name));
  const triggers = (verb: string): Promise<unknown> =>
    client.query(tables.map(({ name }) => `ALTER TABLE ${pg.escapeIdentifier(name)} ${verb} TRIGGER USER`).join(';'));
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = ${OUR_SCHEMA} ORDER BY oid`,
  );
  await client.query(keys.map(({ drop }) => drop).join(';'));
  await triggers('DISABLE');
  // Rows that a migration adds are in the backup as well.
  await client.query(`TRUNCATE ${quotedNames(tables)}`);

  const loaded: Loaded = { rows: 0, foreignTables: [] };
  for (const table of header.tables)
    if (tables.some(({ name }) => name === table.name)) {
      const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
      await pipeline(backup.rows(), copy);
      loaded.rows += copy.rowCount;
    } else {
      for await (const _ of backup.rows());
      loaded.foreignTables.push(table.name);
    }
  await backup.finish();

  for (const { name, value } of header.sequences)
    await client.query('SELECT setval(to_regclass(quote_ident($1)), $2)', [name, value]);
  await client.query(`ANALYZE ${quotedNames(tables)}`);
  await client.query(keys.map(({ add }) => add).join(';'));
  await triggers('ENABLE');
  return loaded;
}
