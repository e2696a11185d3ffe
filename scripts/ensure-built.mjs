// This runs before anything is installed, so it uses only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Installs and builds whatever is missing or out of date. The build's output shows only if it fails. */
export function ensureBuilt({ install = true, verbose = false, turboFlags = [] } = {}) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Loadwright needs Node 20.19 or later; this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (install && !isInstalled()) {
    console.error('Installing packages…');
    // No package's install script is needed, and Prisma's would download an engine.
    const args = ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
    run('npm', args, { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
  }
  if (turboFlags.length === 0 && !existsSync(join(root, 'apps/web/out')))
    console.error('Building, which takes a minute the first time…');
  run(process.execPath, ['scripts/turbo.mjs', 'run', 'build', ...turboFlags], { stdio: verbose ? 'inherit' : 'pipe' });
}

function run(command, args, options) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
  if (status === 0) return;
  console.error(error?.message ?? `${stdout ?? ''}${stderr ?? ''}`);
  process.exit(status ?? 1);
}

/** Whether npm's record of what it installed covers the lockfile. Optional packages may be for other platforms. */
function isInstalled() {
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages;
  const wanted = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  return Object.entries(wanted).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : path === '' || optional,
  );
}
