import { expect, test, vi } from 'vitest';
import { watch } from './watch.ts';

test('a read that fails in an outage is tried again', async () => {
  const read = vi.fn().mockRejectedValueOnce(new Error('Connection terminated')).mockResolvedValue('as it is now');
  const watching = watch({ on: () => () => {} }, { teamId: 'team', read, changedBy: () => true });
  expect(await watching.next()).toEqual({ value: 'as it is now' });
});
