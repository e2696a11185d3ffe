import { type Connection, connect, migrate } from '@loadwright/db';
import { MIGRATIONS_FOLDER } from './installed-files.ts';
import type { Service } from './service.ts';
import { StartUpError } from './start-up-error.ts';

/** Connects and migrates. */
export async function openDatabase({ log, onStop }: Service, url: string): Promise<Connection> {
  const connection = connect(url, (error) => log.warn(`A database connection broke: ${error.message}`));
  onStop(connection.close);
  try {
    await connection.pool.query('SELECT');
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartUpError(`Cannot reach the database in DATABASE_URL: ${message || code}.`);
  }
  await migrate(connection.pool, MIGRATIONS_FOLDER);
  return connection;
}
