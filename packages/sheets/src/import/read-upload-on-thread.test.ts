import { expect, onTestFinished, test, vi } from 'vitest';
import { readUploadOnThread } from './read-upload-on-thread.ts';

const upload = (rows) => ({
  kind: 'shipments',
  fileName: 'list.csv',
  contentBase64: btoa(
    `reference,weight_kg,volume_m3\n${Array.from({ length: rows }, (_, row) => `r${row},1,1\n`).join('')}`,
  ),
  corrections: {},
  layouts: {},
  learn: false,
});

test.each([
  [{ heapMb: 8 }, 'needs more memory than the limit of 8 MB'],
  [{ seconds: 0 }, 'takes longer than the limit of 0 s'],
])('a file that overruns %j is refused, and the next is read', async (limits, message) => {
  expect(await readUploadOnThread(upload(99_000), limits)).toMatchObject({
    rows: [],
    errors: [{ message: expect.stringContaining(message) }],
  });
  expect(await readUploadOnThread(upload(1))).toMatchObject({
    errors: [],
    rows: [{ row: 2, fields: { reference: 'r0' } }],
  });
});

test('one thread reads file after file, each for itself', async () => {
  const started = vi.fn();
  process.on('worker', started);
  onTestFinished(() => void process.off('worker', started));
  const limits = { heapMb: 500 };
  for (const rows of [3, 1, 2]) expect((await readUploadOnThread(upload(rows), limits)).rows).toHaveLength(rows);
  expect(started).toHaveBeenCalledTimes(1);
  await expect(readUploadOnThread({ ...upload(1), layouts: () => {} }, limits)).rejects.toThrow('could not be cloned');
  expect((await readUploadOnThread(upload(1), limits)).rows).toHaveLength(1);
});
