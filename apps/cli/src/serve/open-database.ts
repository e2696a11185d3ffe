import { type Connection, connect, migrate } from '@loadwright/db';
import { MIGRATIONS_FOLDER } from './installed-files.ts';
import type { Service } from './service.ts';
import { StartUpError } from './start-up-error.ts';

/** Connects and migrates. */
export async function openDatabase(service: Service, url: string): Promise<Connection> {
  const connection = await reach(service, url);
  await migrate(connection.pool, MIGRATIONS_FOLDER);
  return connection;
}

/** Migrates nothing: a mistyped address must not fill some other database with tables. */
export async function openExistingDatabase(service: Service, url: string): Promise<Connection> {
  const connection = await reach(service, url);
  const { rows } = await connection.pool.query("SELECT to_regclass('api_tokens') AS found");
  if (!rows[0].found)
    throw new StartUpError(
      'This database has no data of this release of Loadwright. Run `loadwright start` on it first.',
    );
  return connection;
}

async function reach({ log, onStop }: Service, url: string): Promise<Connection> {
  const connection = connect(url, (error) => log.warn(`A database connection broke: ${error.message}`));
  onStop(connection.close);
  try {
    await connection.pool.query('SELECT');
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartUpError(`Cannot reach the database in DATABASE_URL: ${message || code}.`);
  }
  return connection;
}
