import { randomBytes } from 'node:crypto';
import { link, lstat, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { BackupFileError } from './format.ts';

/** The file appears whole and on disk or not at all, and only its owner can read it. */
export async function writePrivateFile(
  file: string,
  overwrite: boolean,
  write: (save: (bytes: AsyncIterable<Buffer>) => Promise<void>) => Promise<void>,
): Promise<void> {
  await checkPlace(file, overwrite);
  const draft = `${file}.${randomBytes(4).toString('hex')}.partial`;
  const cannotWrite = (cause: NodeJS.ErrnoException): never => {
    const reason = cause.code === 'ENOENT' ? 'its folder does not exist' : cause.message.replace(/, \w+( '.*)?$/, '');
    throw new BackupFileError(`Cannot write ${file}: ${reason}.`, { cause });
  };
  const handle = await open(draft, 'wx', 0o600).catch(cannotWrite);
  try {
    await write(async (bytes) => {
      for await (const chunk of bytes) await handle.appendFile(chunk).catch(cannotWrite);
    });
    await handle.sync().catch(cannotWrite);
    // Unlike a rename, a link cannot replace a file that appeared meanwhile. Some file systems have no links.
    const move = (): Promise<void> => checkPlace(file, overwrite).then(() => rename(draft, file).catch(cannotWrite));
    await (overwrite ? move() : link(draft, file).catch(move));
    await syncFolder(dirname(file));
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

async function checkPlace(file: string, overwrite: boolean): Promise<void> {
  const existing = await lstat(file).catch(() => undefined);
  if (existing && !existing.isFile()) throw new BackupFileError(`${file} is not a plain file. Give a file's name.`);
  if (existing && !overwrite) throw new BackupFileError(`${file} exists. Choose another name, or add --overwrite.`);
}

/** Where the system allows it, which Windows does not. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}
