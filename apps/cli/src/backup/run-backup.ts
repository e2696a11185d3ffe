import { resolve } from 'node:path';
import { backUp, reachEmbeddedPostgres } from '@loadwright/db';
import manifest from '../../../../package.json' with { type: 'json' };
import { MIGRATIONS_FOLDER } from '../serve/installed-files.ts';
import type { BackupFlags } from './backup-commands.ts';
import { runBackupTask } from './backup-task.ts';

export function runBackup(file: string, { dataDir, overwrite }: BackupFlags): Promise<never> {
  return runBackupTask('No backup was written.', async ({ open, signal }) => {
    const pool = await open(() => reachEmbeddedPostgres(resolve(dataDir)));
    const options = { migrationsFolder: MIGRATIONS_FOLDER, release: manifest.version, overwrite, signal };
    const { rows, tables } = await backUp(pool, file, options);
    console.log(`Saved ${rows.toLocaleString('en')} rows of ${tables} tables to ${file}.`);
    console.log('It holds password hashes and secrets, so keep it private.');
  });
}
