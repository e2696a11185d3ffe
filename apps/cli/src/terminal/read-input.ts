import { createReadStream } from 'node:fs';
import { ProblemError } from '@loadwright/solver';

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'cannot be read: permission denied',
};

export const inputName = (file: string): string => (file === '-' ? 'Standard input' : file);

/**
 * The bytes of a file, or of standard input for `-`. It stops once it is past the limit that `limitFor` gives on seeing
 * their start. Throws a `ProblemError` whose path is the file.
 */
export async function readInput(
  file: string,
  limitFor = (_start: Uint8Array): number => Infinity,
): Promise<Uint8Array> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limitFor(chunks[0])) break;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ProblemError([{ path: inputName(file), message: CAUSES[code] ?? `cannot be read: ${message}` }]);
  }
}
