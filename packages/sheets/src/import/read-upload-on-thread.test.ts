import { expect, test } from 'vitest';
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
