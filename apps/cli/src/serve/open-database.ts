import { setTimeout as sleep } from 'node:timers/promises';
import { type Connection, connect, isMigrated, migrate } from '@loadwright/db';
import { EXIT } from '../exit-codes.ts';
import { MIGRATIONS_FOLDER } from './installed-files.ts';
import { type Service, STOP_SIGNALS } from './service.ts';
import { StartUpError } from './start-up-error.ts';

const RETRY_MS = 500;
/** Nothing listens yet, its name is not known yet, or it is starting, stopping or full. A wrong password stays wrong. */
const MAY_PASS = /^(ECONN(REFUSED|RESET)|ENOTFOUND|ENOENT|EAI_AGAIN|ETIMEDOUT|E(HOST|NET)UNREACH|57P0[123]|53300)$/;

/** Connects and migrates. A database that is not up yet gets `waitSeconds` to come. */
export async function openDatabase(service: Service, url: string, waitSeconds: number = 0): Promise<Connection> {
  const connection = await reach(service, url, waitSeconds);
  await migrate(connection.pool, MIGRATIONS_FOLDER);
  return connection;
}

/** Migrates nothing: a mistyped address must not fill some other database with tables. */
export async function openExistingDatabase(service: Service, url: string): Promise<Connection> {
  const connection = await reach(service, url, 0);
  if (!(await isMigrated(connection.pool, MIGRATIONS_FOLDER)))
    throw new StartUpError(
      'This database has no data of this release of Loadwright. Run `loadwright start` on it first.',
    );
  return connection;
}

async function reach({ log, onStop }: Service, url: string, waitSeconds: number): Promise<Connection> {
  const connection = connect(url, (error) => log.warn(`A database connection broke: ${error.message}`));
  onStop(connection.close);
  const deadline = performance.now() + waitSeconds * 1000;
  let signalled = false;
  for (const signal of STOP_SIGNALS)
    process.once(signal, () => {
      signalled = true;
    });

  for (let attempt = 1; !signalled; attempt++) {
    try {
      await connection.pool.query('SELECT');
      return connection;
    } catch (error) {
      const { message, code = '' } = error as NodeJS.ErrnoException;
      const cause = message || code;
      const mayPass = MAY_PASS.test(code) || /^Connection terminated|^timeout/.test(message);
      if (!mayPass || performance.now() >= deadline)
        throw new StartUpError(`Cannot reach the database in DATABASE_URL: ${cause}.`);
      if (attempt === 1) log.warn(`Waiting up to ${waitSeconds} s for the database in DATABASE_URL: ${cause}`);
      await sleep(RETRY_MS);
    }
  }
  throw new StartUpError('Stopped while waiting for the database.', EXIT.done);
}
