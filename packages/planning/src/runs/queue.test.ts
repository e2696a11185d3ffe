import { expect, onTestFinished, test, vi } from 'vitest';
import { testDatabase } from '../../../db/test-support/test-database.ts';
import { onRunQueued, wakeWorkers } from './queue.ts';

// Workers also look by themselves every few seconds, so no other test would notice if this call went unheard.
test('a worker hears that a run is queued', async () => {
  const { db, pool, close } = await testDatabase();
  const wake = vi.fn();
  const stop = onRunQueued(pool, wake);
  onTestFinished(() => {
    stop();
    return close();
  });
  const woken = (times) => vi.waitFor(() => expect(wake).toHaveBeenCalledTimes(times), { timeout: 60_000 });
  await woken(1);
  await wakeWorkers(db);
  await woken(2);
});
