import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chown, link, mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Account, Installation } from './installation.ts';

export const DATABASE_USER = 'loadwright';
const NOBODY = 65534;

/** Postgres refuses to run as root. Root therefore runs it as the owner of its files, or else as `nobody`. */
export async function accountFor(cluster: string): Promise<Account> {
  if (process.getuid?.() !== 0) return {};
  const { uid, gid } = await stat(cluster).catch(() => ({ uid: 0, gid: 0 }));
  if (uid !== 0) return { uid, gid };
  // A folder that root copied back from a backup.
  if (existsSync(cluster))
    for (const path of ['.', ...(await readdir(cluster, { recursive: true }))])
      await chown(join(cluster, path), NOBODY, NOBODY);
  return { uid: NOBODY, gid: NOBODY };
}

/**
 * How a Postgres that was started inside `folder` names it. Under another account it may not walk the full path,
 * which can lead through root's home; on Linux it can reach its own working folder directly.
 */
export function pathFromInside(folder: string, { uid }: Account): string {
  return uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

/** Generated once. Of two first starts at the same moment, both get the same. */
export async function ensurePassword(dataDir: string): Promise<string> {
  const file = join(dataDir, 'postgres-password');
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    await writeFile(draft, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    await link(draft, file).catch(() => (existsSync(file) ? rm(draft) : rename(draft, file)));
    await rm(draft, { force: true });
  }
  return (await readFile(file, 'utf8')).trim();
}

/** Built beside its place and then renamed, so that an interrupted first start leaves no half-made cluster. */
export async function createCluster(installation: Installation, cluster: string, password: string): Promise<void> {
  const { uid, gid } = installation.account;
  const draft = `${cluster}.${process.pid}`;
  const secrets = await mkdtemp(join(tmpdir(), 'loadwright-initdb-'));
  const passwordFile = join(secrets, 'password');
  try {
    // In a container, a start that was killed can have had the same process id.
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft, { mode: 0o700 });
    await writeFile(passwordFile, password);
    if (uid !== undefined && gid !== undefined)
      for (const path of [draft, secrets, passwordFile]) await chown(path, uid, gid);
    const settings = [
      `--pgdata=${pathFromInside(draft, installation.account)}`,
      `--username=${DATABASE_USER}`,
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // Unicode case rules that do not depend on the machine's locales.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ];
    await installation.run('initdb', settings, draft);
    await rename(draft, cluster).catch((error) => {
      if (!existsSync(cluster)) throw error;
    });
  } finally {
    for (const folder of [secrets, draft]) await rm(folder, { recursive: true, force: true });
  }
}
