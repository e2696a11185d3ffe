import { resolve } from 'node:path';
import { checkBackup, reachOrCreateEmbeddedPostgres, restore } from '@loadwright/db';
import { MIGRATIONS_FOLDER } from '../serve/installed-files.ts';
import { printable } from '../terminal/printable.ts';
import type { RestoreFlags } from './backup-commands.ts';
import { runBackupTask } from './backup-task.ts';

export function runRestore(file: string, { dataDir, check }: RestoreFlags): Promise<never> {
  return runBackupTask('Nothing was restored.', async ({ open, signal }) => {
    const options = { migrationsFolder: MIGRATIONS_FOLDER, signal };
    // First, so that a bad file does not leave a new data folder behind.
    const { createdAt, release } = await checkBackup(file, options);
    if (check) return console.log(printable(`${file} is whole. Loadwright ${release} made it at ${createdAt}.`));

    const pool = await open(() => reachOrCreateEmbeddedPostgres(resolve(dataDir)));
    const { rows, migrations, foreignTables, wasSetUp } = await restore(pool, file, options);
    const lines = [
      `Restored ${rows.toLocaleString('en')} rows, as they were at ${createdAt}.`,
      migrations.length > 0 && 'The backup is from an older release, so the data was brought up to date.',
      foreignTables.length > 0 && `These tables are not Loadwright's, and were left out: ${foreignTables.join(', ')}.`,
      wasSetUp && 'If Loadwright is running on this database, restart it.',
    ];
    for (const line of lines) if (line) console.log(printable(line));
  });
}
