import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { tarballFaults } from './install/tarball-contents.mjs';

const USAGE = `Installs Loadwright in an empty folder and does the main job with it. For Linux and macOS.

  npm run check-install -- [--from SOURCE] [--user NAME] [--wrapper COMMAND]

  --from     tarball (the default) packs this clone, git takes its last commit, and a FILE.tgz is used as it is
  --user     installs and runs as this user; only root can ask for that
  --wrapper  once it is installed, does the rest under this command, such as one that cuts the network off`;

const text = { type: 'string' };
const { values } = parseArgs({ options: { from: text, user: text, wrapper: text, help: { type: 'boolean' } } });
const { from = 'tarball', user, wrapper, help } = values;
if (help || !/^(tarball|git|.+\.tgz)$/.test(from)) {
  console.log(USAGE);
  process.exit(help ? 0 : 2);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const output = (command, args) => execFileSync(command, args, { encoding: 'utf8' }).trim();
const run = ([command, ...args], options) => execFileSync(command, args, { stdio: 'inherit', ...options });
const account = user ? { uid: Number(output('id', ['-u', user])), gid: Number(output('id', ['-g', user])) } : {};
const scratch = mkdtempSync(join(tmpdir(), 'loadwright-install-'));

try {
  const source = from === 'git' ? gitUrl() : tarball();
  const [cwd, home] = [join(scratch, 'empty'), join(scratch, 'home')];
  for (const folder of [cwd, home]) mkdirSync(folder);
  chmodSync(scratch, 0o755);
  if (user) run(['chown', '-R', `${account.uid}:${account.gid}`, scratch]);
  const env = { ...newcomersEnvironment(), ...(user && { HOME: home }) };
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  run(['npm', 'install', '--prefix', cwd, ...quietly, source], { cwd, env, ...account });
  const job = [process.execPath, join(root, 'scripts/install/main-job.mjs'), JSON.stringify(account)];
  run([...(wrapper?.split(' ') ?? []), ...job], { cwd, env });
  console.log(`Installed from ${from === 'git' ? 'git' : 'a tarball'} as ${user ?? output('id', ['-un'])}, it works.`);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}

function tarball() {
  if (from === 'tarball') run(['npm', 'pack', '--silent', '--pack-destination', scratch], { cwd: root });
  else copyFileSync(from, join(scratch, 'loadwright.tgz'));
  const file = join(scratch, readdirSync(scratch)[0]);
  const paths = output('tar', ['-tzf', file])
    .replace(/^package\//gm, '')
    .split('\n');
  assert.deepEqual(tarballFaults(paths), []);
  console.log(`✓ the tarball's ${paths.length} files`);
  return file;
}

/** Of a copy, because git refuses to read a repository that belongs to another user. */
function gitUrl() {
  const copy = join(scratch, 'loadwright.git');
  run(['git', 'clone', '--quiet', '--bare', '--no-local', root, copy]);
  return `git+${pathToFileURL(copy)}`;
}

/** Without Loadwright's settings, which could point it at real data, and without what `npm run` adds. */
function newcomersEnvironment() {
  const unwanted = /^(DATABASE_URL$|PORT$|LOADWRIGHT_|PG|npm_|INIT_CWD$)/;
  const kept = Object.fromEntries(Object.entries(process.env).filter(([name]) => !unwanted.test(name)));
  const PATH = kept.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':');
  return { ...kept, PATH, npm_config_registry: output('npm', ['config', 'get', 'registry', '--no-workspaces']) };
}
