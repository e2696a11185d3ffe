import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../apps/cli/test-support/running-command.ts';
import { tarballFaults } from './install/tarball-contents.mjs';

/** The scripts, with a build that only says what it was asked for, since other tests are using the real one. */
function npmInACopy(args) {
  const cwd = scratchFolder();
  for (const path of ['package.json', 'exec.cmd', 'scripts/start.mjs', 'scripts/build.mjs'])
    cpSync(join(import.meta.dirname, '..', path), join(cwd, path));
  writeFileSync(
    join(cwd, 'scripts/ensure-built.mjs'),
    'export const ensureBuilt = (asked) => console.error("install:", asked?.install);',
  );
  mkdirSync(join(cwd, 'apps/cli/bin'), { recursive: true });
  writeFileSync(join(cwd, 'apps/cli/bin/loadwright.js'), 'console.log(process.argv.slice(2).join(" "));');
  return spawnSync(`npm --silent ${args}`, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, ALREADY_BUILT: '' },
  });
}

test('npm start passes its flags on to the command', () => {
  expect(npmInACopy('start -- --port 0 --no-worker').stdout).toBe('start --port 0 --no-worker\n');
});

test('npm pack in a fresh clone installs before it builds', () => {
  const { stdout, stderr } = npmInACopy('pack');
  expect(stdout + stderr).toMatch(/^[^:]*install: true/);
});

test('the check of the tarball names what is stray and what is missing', () => {
  const faults = tarballFaults(['package.json', '.env', 'apps/cli/src/main.ts']);
  expect(faults.slice(0, 2)).toEqual(['.env does not belong', 'apps/cli/src/main.ts does not belong']);
  expect(faults).toContainEqual(expect.stringMatching(/^nothing matches .*web.*out/));
});
