import { type Command, InvalidArgumentError } from 'commander';
import { dataDirOption } from '../serve/serve-commands.ts';

export interface DemoFlags {
  dataDir: string;
  email?: string;
  timeZone?: string;
  days?: number;
}

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('fill a separate demo team with made-up shipments and six months of solved plans')
    .option('--email <EMAIL>', 'whose demo it is; by default the only account, or else the first to sign up')
    .option('--time-zone <ZONE>', 'the team’s time zone, such as Europe/Berlin; by default this machine’s')
    .option('--days <N>', 'days of history, up to the default of 183', wholeNumber)
    .addOption(dataDirOption())
    .action(async (flags: DemoFlags) => (await import('./make-demo.ts')).makeDemo(flags));
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}
