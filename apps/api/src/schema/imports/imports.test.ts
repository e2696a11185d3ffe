import { afterAll, describe, expect, test } from 'vitest';
import { BAD_ROWS, counts, HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

const importer = (kind) => importerOn(server, founder, kind);

const rowCounts = () =>
  Promise.all(['batch', 'shipment', 'vehicle', 'importLayout', 'auditEvent'].map((table) => server.db[table].count()));

describe('a preview', () => {
  test('shows columns, units and totals, takes corrections, and stores nothing', async () => {
    const { preview } = await importer();
    const before = await rowCounts();
    const file = 'Reference,Weight (t),Volume (m3),Zq\na,1.5,2,Acme\nb,2,3,Bolt\n';
    const fields = 'columns { field unit } totals { weightKg volumeM3 } importable rows { values }';
    expect(await preview(file, {}, fields)).toMatchObject({
      columns: [{ field: 'id' }, { field: 'weightKg', unit: 't' }, { field: 'volumeM3', unit: 'm3' }, { field: null }],
      totals: { weightKg: 3500, volumeM3: 5 },
      importable: true,
    });
    const corrections = [
      { columns: { B: { unit: 'g' }, D: { field: 'customer' } } },
      { columns: { B: { unit: 'kg' } } },
    ];
    expect(await preview(file, { corrections }, fields)).toMatchObject({
      totals: { weightKg: 3.5 },
      rows: [{ values: { customer: 'Acme' } }, { values: { customer: 'Bolt' } }],
    });
    expect(await rowCounts()).toEqual(before);
  });

  test.each([
    ['an empty file', '', /empty/],
    ['headings alone', `${HEAD}\n`, /no (row|shipment)/i],
    ['too large a file', Buffer.alloc(25_000_001, 'a'), /limit of 25 MB/],
  ])('says what is wrong with %s', async (_, file, message) => {
    const { preview, refusal } = await importer();
    const errors = [{ message: expect.stringMatching(message) }];
    expect(await preview(file, {}, 'importable errors { message }')).toEqual({ importable: false, errors });
    expect(await refusal(file, { skipBadRows: true })).toMatchObject(errors);
  });

  test('refuses a correction that it does not understand, by its place', async () => {
    const { refusal } = await importer();
    expect(await refusal(`${HEAD}\na,1,1`, { corrections: [{}, { columns: { B: { unit: 'stone' } } }] })).toMatchObject(
      [{ code: 'INVALID', field: ['input', 'corrections', '1', 'columns', 'B', 'unit'] }],
    );
  });

  test('is confirmed only while it still holds', async () => {
    const { admin, batchOf, preview, refusal, confirm, stored } = await importer();
    const batchId = await batchOf(`${HEAD}\na,1,1\nb,1,1`);
    const file = `${HEAD}\na,2,1\nb,1,1`;
    const seen = await preview(file, { batchId }, 'fingerprint');
    await admin.mutate('shipmentUpdate', { shipmentId: (await stored('id'))[1].id, weightKg: 7 });
    expect(await refusal(file, { batchId, ...seen })).toMatchObject([{ code: 'STALE' }]);
    expect(await confirm(file, { batchId, ...(await preview(file, { batchId }, 'fingerprint')) })).toEqual(
      counts(0, 2, 0),
    );
  });

  test('is stale once a colleague has edited a value that it changes anyway', async () => {
    const { admin, batchOf, preview, refusal, stored } = await importer();
    const batchId = await batchOf(`${HEAD}\na,1,1`);
    const seen = await preview(`${HEAD}\na,2,1`, { batchId }, 'fingerprint');
    await admin.mutate('shipmentUpdate', { shipmentId: (await stored('id'))[0].id, weightKg: 7 });
    expect(await refusal(`${HEAD}\na,2,1`, { batchId, ...seen })).toMatchObject([{ code: 'STALE' }]);
  });
});

describe('bad rows', () => {
  const file = `${HEAD},customer,ready_date,due_date
a,1,1,,,
b,heavy,1,,,
c,1,1,${'x'.repeat(201)},,
d,1,1,,2027-02-02,2027-02-01
`;

  test('include those that only the platform refuses, and stop the whole import', async () => {
    const { preview, refusal } = await importer();
    const before = await rowCounts();
    const { badRows } = await preview(file, {}, BAD_ROWS);
    expect(badRows).toMatchObject([
      { row: 3, faults: [{ letter: 'B' }] },
      { row: 4, faults: [{ letter: 'D', message: 'Customer must be at most 200 characters long.' }] },
      { row: 5, faults: [{ letter: 'F' }], cells: expect.arrayContaining([{ letter: 'F', text: '2027-02-01' }]) },
    ]);
    expect(await preview(file, {}, 'badRowCount badRows(first: 1, offset: 2) { row }')).toEqual({
      badRowCount: 3,
      badRows: [{ row: 5 }],
    });
    expect((await refusal(file)).map(({ message }) => message.slice(0, 5))).toEqual(['Row 3', 'Row 4', 'Row 5']);
    expect(await rowCounts()).toEqual(before);
  });

  test('are fixed or skipped one by one', async () => {
    const { confirm, stored } = await importer();
    await confirm(file, { corrections: [{ cells: { B3: '12.5', D4: 'Acme' } }, { skipRows: [5] }] });
    expect(await stored('reference weightKg customer')).toEqual([
      { reference: 'a', weightKg: 1, customer: null },
      { reference: 'b', weightKg: 12.5, customer: null },
      { reference: 'c', weightKg: 1, customer: 'Acme' },
    ]);
  });

  test('are skipped all at once, unless nothing is left', async () => {
    const { confirm, refusal, stored } = await importer();
    expect(await refusal(`${HEAD}\na,-1,1`, { skipBadRows: true })).toMatchObject([{ message: 'Every row is bad.' }]);
    expect(await confirm(file, { skipBadRows: true }, 'newCount badRowCount')).toEqual({ newCount: 1, badRowCount: 3 });
    expect(await stored('reference')).toEqual([{ reference: 'a' }]);
  });
});

test('a list longer than one statement is stored whole and in order, or not at all', async () => {
  const { admin, teamId, refusal } = await importer();
  const references = Array.from({ length: 4500 }, (_, index) => `r${index}`);
  const file = [HEAD, ...references.map((reference) => `${reference},1,1`)].join('\n');
  expect(await refusal(`${file}\n${'x'.repeat(201)},1,1`)).toMatchObject([
    { message: expect.stringMatching(/^Row 4502/) },
  ]);
  const input = { teamId, fileName: 'long.csv', contentBase64: Buffer.from(file).toString('base64') };
  const { shipments } = await admin.mutate('shipmentsImport', input, 'shipments { reference }');
  expect(shipments.map(({ reference }) => reference)).toEqual(references);
  expect(await admin.read(teamId, 'shipments { totalCount }')).toEqual({ shipments: { totalCount: 4500 } });
});
