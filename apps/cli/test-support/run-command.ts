import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { vi } from 'vitest';
import { scratchFolder } from './running-command.ts';

export interface Printed {
  exitCode: typeof process.exitCode;
  stdout: string;
  stderr: string;
}

export const example = (name: string): string => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** A file that is removed after the test. An object is written as JSON. */
export function scratchFile(name: string, content: string | Uint8Array | object): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content));
  return path;
}

/** Runs one command in this process, and returns what it printed. */
export async function runCommand(addCommand: (program: Command) => void, args: string[]): Promise<Printed> {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      printed[stream] += text;
      return true;
    }),
  );
  try {
    const program = new Command().exitOverride();
    addCommand(program);
    await program.parseAsync(args, { from: 'user' });
    return { exitCode: process.exitCode, ...printed };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
