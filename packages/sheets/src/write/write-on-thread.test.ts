import { expect, test } from 'vitest';
import { writeOnThread } from './write-on-thread.ts';

test('a file that is too much for its thread is refused with the way out', async () => {
  await expect(writeOnThread('write', [], { seconds: 0, heapMb: 100 })).rejects.toMatchObject({
    name: 'UnwritableTable',
    message: 'Writing this file takes longer than the limit of 0 s. Choose CSV instead.',
  });
});
