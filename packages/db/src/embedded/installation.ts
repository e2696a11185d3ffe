import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, cp, mkdtemp, readFile, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { DatabaseSetupError } from '../database-setup-error.ts';

/** Who runs Postgres. Empty: this process's own user. */
export interface Account {
  uid?: number;
  gid?: number;
}

/** Postgres's programs, in a place where `account` can run them. */
export class Installation {
  private constructor(
    private readonly folder: string,
    readonly account: Account,
    /** Set when the programs had to be copied. */
    readonly temporaryCopy?: string,
  ) {}

  static async prepare(account: Account): Promise<Installation> {
    const packaged = new Installation(await packagedFolder(), account);
    if ((await packaged.failure()) === undefined) return packaged;

    // The package is read-only, or lies in a home that the account cannot enter.
    const folder = await mkdtemp(join(tmpdir(), 'loadwright-postgres-'));
    await cp(packaged.folder, folder, { recursive: true, verbatimSymlinks: true });
    await chmod(folder, 0o755);
    const copy = new Installation(folder, account, folder);
    const failure = await copy.failure();
    if (failure === undefined) return copy;
    await copy.dispose();
    throw new DatabaseSetupError(`The embedded PostgreSQL does not run here (${failure}). Set DATABASE_URL instead.`);
  }

  /** In its own process group, so that Ctrl-C reaches it only after the server has finished its writes. */
  spawn(program: 'initdb' | 'postgres', args: string[], cwd: string, stdio: StdioOptions): ChildProcess {
    const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' };
    const options = { ...this.account, cwd, env, stdio, detached: true, windowsHide: true };
    return spawn(join(this.folder, 'bin', program), args, options);
  }

  /** Runs a program to its end, and throws what it printed if it fails. */
  async run(program: 'initdb' | 'postgres', args: string[], cwd: string): Promise<void> {
    const child = this.spawn(program, args, cwd, ['ignore', 'ignore', 'pipe']);
    let complaint = '';
    child.stderr?.on('data', (chunk) => {
      complaint += chunk;
    });
    const [code] = await once(child, 'close');
    if (code !== 0) throw new DatabaseSetupError(`${program} failed: ${complaint.trim()}`);
  }

  async dispose(): Promise<void> {
    if (this.temporaryCopy) await rm(this.temporaryCopy, { recursive: true, force: true });
  }

  private async failure(): Promise<string | undefined> {
    try {
      await restoreLibraryLinks(this.folder);
      await this.run('initdb', ['--version'], tmpdir());
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }
}

async function packagedFolder(): Promise<string> {
  const platform = `${process.platform === 'win32' ? 'windows' : process.platform}-${process.arch}`;
  const { postgres } = await import(`@embedded-postgres/${platform}`).catch((cause) => {
    throw new DatabaseSetupError(`No embedded PostgreSQL is installed for ${platform}. Set DATABASE_URL instead.`, {
      cause,
    });
  });
  return dirname(dirname(postgres));
}

/** npm cannot pack symlinks, and the package's script that restores them is skipped under `--ignore-scripts`. */
async function restoreLibraryLinks(folder: string): Promise<void> {
  const list = join(folder, 'pg-symlinks.json');
  if (!existsSync(list)) return;
  const links: { source: string; target: string }[] = JSON.parse(await readFile(list, 'utf8'));
  for (const { source, target } of links) {
    const link = join(folder, relative('native', target));
    if (existsSync(link)) continue;
    await symlink(join(relative(dirname(target), dirname(source)), basename(source)), link).catch((error) => {
      if (error.code !== 'EEXIST') throw error;
    });
  }
}
