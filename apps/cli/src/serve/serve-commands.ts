import { type Command, InvalidArgumentError, Option } from 'commander';

export interface StartFlags {
  port: number;
  host: string;
  dataDir: string;
  worker: boolean;
}

/** The server's code loads only when one of these runs. */
export function addServeCommands(program: Command): void {
  program
    .command('start')
    .description('run the platform: database, API, dashboard and a worker')
    .addOption(new Option('--port <N>', 'the port; 0 picks a free one').env('PORT').default(3000).argParser(port))
    .addOption(
      new Option('--host <H>', 'the address to listen on')
        .env('LOADWRIGHT_HOST')
        .default('127.0.0.1')
        .argParser(filled),
    )
    .addOption(dataDirOption())
    .option('--no-worker', 'leave the solving to `loadwright worker`')
    .action(async (flags: StartFlags) => (await import('./start.ts')).start(flags));

  program
    .command('worker')
    .description('run solves for the database in DATABASE_URL')
    .action(async () => (await import('./work.ts')).work());
}

export function dataDirOption(): Option {
  return new Option('--data-dir <D>', 'where the embedded database lives; unused with DATABASE_URL')
    .env('LOADWRIGHT_DATA_DIR')
    .default('.loadwright')
    .argParser(filled);
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

function filled(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must not be empty.');
  return text;
}
