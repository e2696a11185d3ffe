import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { ProblemError } from '@loadwright/solver';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'cannot be read: permission denied',
};

export const inputName = (file: string): string => (file === '-' ? 'Standard input' : file);

/** The bytes of a file, or of standard input for `-`. Throws a `ProblemError` whose path is the file. */
export async function readInput(file: string): Promise<Uint8Array> {
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ProblemError([{ path: inputName(file), message: CAUSES[code] ?? `cannot be read: ${message}` }]);
  }
}
