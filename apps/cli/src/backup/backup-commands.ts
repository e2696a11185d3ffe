import type { Command } from 'commander';
import { dataDirOption } from '../serve/serve-commands.ts';

export interface BackupFlags {
  dataDir: string;
  overwrite?: boolean;
}

export interface RestoreFlags {
  dataDir: string;
  check?: boolean;
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description('save all data to one file, also while the platform runs')
    .argument('<FILE>', 'the file to write; it holds secrets, so only you can read it')
    .addOption(dataDirOption())
    .option('--overwrite', 'replace FILE if it exists')
    .action(async (file: string, flags: BackupFlags) => (await import('./run-backup.ts')).runBackup(file, flags));

  program
    .command('restore')
    .description('fill a database that has no data from a backup')
    .argument('<FILE>', 'a file from `loadwright backup`, of this release or an older one')
    .addOption(dataDirOption())
    .option('--check', 'only check that FILE is whole and that this release can read it')
    .action(async (file: string, flags: RestoreFlags) => (await import('./run-restore.ts')).runRestore(file, flags));
}
