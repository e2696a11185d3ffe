import { BackupFileError, type Connection, connect, DatabaseSetupError, type EmbeddedPostgres } from '@loadwright/db';
import { EXIT } from '../exit-codes.ts';
import { runTask, STOP_SIGNALS } from '../serve/service.ts';
import { StartUpError } from '../serve/start-up-error.ts';

export interface BackupTask {
  signal: AbortSignal;
  /** The database in DATABASE_URL, or else the embedded one, as it is: nothing is migrated. */
  open(embedded: () => Promise<Pick<EmbeddedPostgres, 'url' | 'stop'>>): Promise<Connection['pool']>;
}

/** What `backup` and `restore` share: Ctrl-C stops them at once, and a failure is one line that ends in `outcome`. */
export function runBackupTask(outcome: string, task: (context: BackupTask) => Promise<void>): Promise<never> {
  const stopper = new AbortController();
  for (const signal of STOP_SIGNALS) process.on(signal, () => stopper.abort());

  return runTask(async ({ environment, onStop }) => {
    const open: BackupTask['open'] = async (embedded) => {
      let url = environment.DATABASE_URL;
      if (!url) {
        const postgres = await embedded();
        onStop(postgres.stop);
        url = postgres.url;
      }
      const { pool, close } = connect(url, () => {});
      onStop(close);
      await pool.query('SELECT').catch(({ message, code }: NodeJS.ErrnoException) => {
        throw new DatabaseSetupError(`Cannot reach the database: ${message || code}.`);
      });
      return pool;
    };
    await task({ signal: stopper.signal, open }).catch((error: Error) => {
      if (stopper.signal.aborted) throw new StartUpError(`Stopped. ${outcome}`);
      if (error instanceof BackupFileError) throw new StartUpError(`${error.message} ${outcome}`, EXIT.badInput);
      const reason = error instanceof DatabaseSetupError ? error.message : `It failed: ${error.message}.`;
      throw new StartUpError(`${reason} ${outcome}`);
    });
  });
}
