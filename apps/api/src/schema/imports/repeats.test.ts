import { createHash } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

const importer = (kind) => importerOn(server, founder, kind);

test('the same file is noticed, whether it made a batch or updated one', async () => {
  const { batchOf, preview, confirm, refusal } = await importer();
  const [first, second] = [`${HEAD}\na,1,1`, `${HEAD}\na,2,1`];
  const batchId = await batchOf(first);
  await confirm(second, { batchId });
  for (const file of [first, second]) {
    expect(await preview(file, {}, 'sameFileBatch { id }')).toEqual({ sameFileBatch: { id: batchId } });
    expect(await refusal(file)).toMatchObject([{ code: 'CONFLICT', field: ['input', 'allowRepeat'] }]);
  }
  expect(await confirm(first, { allowRepeat: true, batchName: 'Again' }, 'newCount batch { name }')).toEqual({
    newCount: 1,
    batch: { name: 'Again' },
  });
});

test('the same rows are noticed however they are saved, and a batch with only a hash of bytes by those', async () => {
  const { batchOf, preview } = await importer();
  const file = `${HEAD}\na,1.5,1\nb,2,1`;
  const id = await batchOf(file);
  const earlier = async (content) => (await preview(content, {}, 'sameFileBatch { id }')).sameFileBatch;
  expect(await earlier(`\ufeff${file.replaceAll('\n', '\r\n')}\r\n`)).toEqual({ id });
  expect(await earlier('CBM;Ref;Weight (kg)\n1;b;2\n1;a;1,5')).toEqual({ id });
  expect(await earlier(`${HEAD}\na,1.5,1\nb,3,1`)).toBeNull();

  const old = `${HEAD}\nz,1,1`;
  const released = await batchOf(`${HEAD}\ny,1,1`);
  const sha256 = (text) => createHash('sha256').update(text).digest('hex');
  await server.db.batch.updateMany({ where: { fileHash: sha256(`${HEAD}\ny,1,1`) }, data: { fileHash: sha256(old) } });
  expect(await earlier(old)).toEqual({ id: released });
});

test('each sheet of a workbook is an import of its own', async () => {
  const { admin, teamId, confirm, refusal } = await importer();
  const sheet = (name, weight) => ({ sheet: name, data: [HEAD.split(','), ['007', weight, 1]] });
  const workbook = await writeExcelFile([sheet('Monday', 1), sheet('Tuesday', 2)]).toBuffer();
  const input = { teamId, fileName: 'week.xlsx', contentBase64: workbook.toString('base64') };
  const { shipments } = await admin.mutate('shipmentsImport', input, 'shipments { reference weightKg }');
  expect(shipments).toEqual([{ reference: '007', weightKg: 1 }]);
  expect(await refusal(workbook, { corrections: [{ sheet: 'Monday' }] })).toMatchObject([{ code: 'CONFLICT' }]);
  expect(await confirm(workbook, { corrections: [{ sheet: 'Tuesday' }] }, 'sheet sheets totals { weightKg }')).toEqual({
    sheet: 'Tuesday',
    sheets: ['Monday', 'Tuesday'],
    totals: { weightKg: 2 },
  });
});
