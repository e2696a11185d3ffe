import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { removeStaleLockFile } from './stale-lock-file.ts';
import { startEmbeddedPostgres } from './start-embedded-postgres.ts';

const folder = await mkdtemp(join(tmpdir(), 'loadwright-'));
afterAll(() => rm(folder, { recursive: true }));

async function isKept(content) {
  const file = join(folder, 'postmaster.pid');
  await writeFile(file, content);
  await utimes(file, 0, 0);
  await removeStaleLockFile(folder);
  return existsSync(file);
}

test.skipIf(process.platform === 'win32')('only the lock file of a live server is kept', async () => {
  const postgres = await startEmbeddedPostgres(folder);
  try {
    const live = await readFile(join(folder, 'postgres', 'postmaster.pid'), 'utf8');
    expect({
      live: await isKept(live),
      ofAnotherServer: await isKept(live.replace(`\n${new URL(postgres.url).port}\n`, '\n1\n')),
      ofAnotherProgram: await isKept(live.replace(/^\d+/, process.pid)),
      emptyAfterPowerCut: await isKept(''),
    }).toEqual({ live: true, ofAnotherServer: false, ofAnotherProgram: false, emptyAfterPowerCut: false });
  } finally {
    await postgres.stop();
  }
});
