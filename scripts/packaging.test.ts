import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../apps/cli/test-support/running-command.ts';
import { tarballFaults } from './install/tarball-contents.mjs';

test('npm start passes its flags on to the command', () => {
  // In a copy whose build does nothing, since other tests are using the real one.
  const cwd = scratchFolder();
  for (const path of ['package.json', 'exec.cmd', 'scripts/start.mjs'])
    cpSync(join(import.meta.dirname, '..', path), join(cwd, path));
  writeFileSync(join(cwd, 'scripts/ensure-built.mjs'), 'export const ensureBuilt = () => {};');
  mkdirSync(join(cwd, 'apps/cli/bin'), { recursive: true });
  writeFileSync(join(cwd, 'apps/cli/bin/loadwright.js'), 'console.log(process.argv.slice(2).join(" "));');
  const { stdout } = spawnSync('npm start --silent -- --port 0 --no-worker', { cwd, shell: true, encoding: 'utf8' });
  expect(stdout).toBe('start --port 0 --no-worker\n');
});

test('the check of the tarball names what is stray and what is missing', () => {
  const faults = tarballFaults(['package.json', '.env', 'apps/cli/src/main.ts']);
  expect(faults.slice(0, 2)).toEqual(['.env does not belong', 'apps/cli/src/main.ts does not belong']);
  expect(faults).toContainEqual(expect.stringMatching(/^nothing matches .*web.*out/));
});
