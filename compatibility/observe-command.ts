import { execFile } from 'node:child_process';
import { join } from 'node:path';

/** By command: `--flag`, `--flag <>` when it takes a value, and `<>` or `[]` for each argument. */
export type CommandLine = Record<string, string[]>;

export interface Solved {
  problem: string;
  flags: string[];
  exitCode: number | null;
  plan: unknown;
}

function run(checkout: string, args: string[]): Promise<{ exitCode: number | null; stdout: string }> {
  return new Promise((resolve) => {
    const bin = join(checkout, 'apps/cli/bin/loadwright.js');
    const child = execFile(process.execPath, [bin, ...args], (_, stdout) =>
      resolve({ exitCode: child.exitCode, stdout }),
    );
  });
}

/** As the built command's help shows it, for the commands named or else for all. */
export async function commandLineOf(checkout: string, names?: string[]): Promise<CommandLine> {
  const { stdout: overview } = await run(checkout, ['--help']);
  const offered = [...overview.split('Commands:')[1].matchAll(/^ {2}([a-z][\w-]*)/gm)].map(([, name]) => name);
  const commands: CommandLine = { loadwright: flagsIn(overview) };
  for (const name of offered.filter((name) => name !== 'help' && (names?.includes(name) ?? true))) {
    const { stdout: help } = await run(checkout, [name, '--help']);
    const usage = help.split('\n')[0].replace('[options]', '');
    commands[name] = [...[...usage.matchAll(/[<[]/g)].map(([mark]) => (mark === '<' ? '<>' : '[]')), ...flagsIn(help)];
  }
  return commands;
}

const flagsIn = (help: string): string[] =>
  [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
    (short ? [short, long] : [long]).map((flag) => (value ? `${flag} <>` : flag)),
  );

/** `problem` is a file in ./problems. */
export async function solveWith(checkout: string, problem: string, flags: string[]): Promise<Solved> {
  const file = join(import.meta.dirname, 'problems', problem);
  const { exitCode, stdout } = await run(checkout, ['solve', file, '--json', ...flags]);
  return { problem, flags, exitCode, plan: JSON.parse(stdout) };
}
