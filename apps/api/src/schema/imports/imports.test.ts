import { createHash } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { BAD_ROWS, COUNTS, counts, HEAD, importerOn } from '../../../test-support/importer.ts';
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

describe('an update of a batch', () => {
  test('counts first, changes only what the file has a column for, and leaves missing shipments alone', async () => {
    const { batchOf, preview, confirm, stored } = await importer();
    const batchId = await batchOf(
      `${HEAD},customer,destination,pieces\na,1,1,Acme,Kiel,1\nb,2,2,Bolt,Ulm,4\nc,3,3,Cog,Hof,1`,
    );
    const file = `${HEAD},destination\na,1.0004,1,Kiel\nb,5,2,\nd,4,4,Jena`;
    expect(
      await preview(
        file,
        { batchId },
        `${COUNTS} changedFields { field count } rows(outcome: CHANGED) { key changes { field before after } }`,
      ),
    ).toEqual({
      ...counts(1, 1, 1, 0, 1),
      changedFields: [
        { field: 'destination', count: 1 },
        { field: 'weightKg', count: 1 },
      ],
      rows: [
        {
          key: 'b',
          changes: [
            { field: 'destination', before: 'Ulm', after: null },
            { field: 'weightKg', before: 2, after: 5 },
          ],
        },
      ],
    });
    await confirm(file, { batchId });
    expect((await stored('reference weightKg customer destination pieces')).map(Object.values)).toEqual([
      ['a', 1, 'Acme', 'Kiel', 1],
      ['b', 5, 'Bolt', null, 4],
      ['c', 3, 'Cog', 'Hof', 1],
      ['d', 4, null, 'Jena', 1],
    ]);
    expect(await confirm(file, { batchId })).toEqual(counts(0, 0, 3, 0, 1));
  });

  test('finds every field unchanged in the file that made it, and keeps every field that a file lacks', async () => {
    const { batchOf, preview } = await importer();
    const file = `${HEAD},description,customer,destination,loading_metres,pieces,length_m,width_m,height_m,ready_date,due_date,priority,must_load,splittable,group,categories,requires,conflicts_with,metadata
a,0.1,0.000001,货物,Müller,Köln,0.4,3,1.2,0.8,1.5,2027-01-10,2027-01-12,2,yes,yes,g,b; a,chilled,b,"{""zz"":1,""a"":[null]}"
b,1,1,,,,,,,,,,,,,,,,,,`;
    const batchId = await batchOf(file);
    expect(await preview(file, { batchId })).toEqual(counts(0, 0, 2));
    const valuesOf = async (...args) => (await preview(...args, 'rows { values }')).rows[0].values;
    expect(await valuesOf(`${HEAD}\na,9,0.000001`, { batchId })).toEqual({
      ...(await valuesOf(file, {})),
      weightKg: 9,
    });
  });

  test('keeps a stored volume that the file lacks, and needs references to match by', async () => {
    const { batchOf, confirm, refusal, stored } = await importer();
    const batchId = await batchOf(`${HEAD}\n2,1,7`);
    await confirm('reference,weight_kg\n2,5\n3,5', { batchId, corrections: [{ missingAsZero: ['volumeM3'] }] });
    expect((await stored('weightKg volumeM3')).map(Object.values)).toEqual([
      [5, 7],
      [5, 0],
    ]);
    expect(await refusal('weight_kg,volume_m3\n9,9', { batchId })).toMatchObject([
      { message: expect.stringMatching(/updated by reference/) },
    ]);
  });

  test('checks a row together with what is stored', async () => {
    const { batchOf, preview } = await importer();
    const batchId = await batchOf(`${HEAD},ready_date\na,1,1,2027-03-01`);
    expect(await preview(`${HEAD},due_date\na,1,1,2027-02-01`, { batchId }, BAD_ROWS)).toMatchObject({
      badRows: [{ row: 2, faults: [{ letter: 'D', message: 'Due date must not be before the ready date.' }] }],
    });
  });

  test('never alters what is allocated, even in part, or cancelled', async () => {
    const { admin, teamId, batchOf, confirm, stored, vehicle, plan, approved } = await importer();
    const file = (weight, conflict = '') =>
      `${HEAD},pieces,splittable,priority,conflicts_with\nall,${weight},1,1,no,2,\ngone,1,1,1,no,0,\nopen,${weight}0000,1,1,no,0,${conflict}\npart,${weight}0,1,10,yes,1,`;
    const batchId = await batchOf(file(10));
    await admin.mutate('shipmentsCancel', { teamId, shipmentIds: [(await stored('id'))[1].id] });
    await vehicle({ maxWeightKg: 50, count: 1 });
    const versionId = await approved(await plan());

    expect(await confirm(file(20, 'all'), { batchId }, `${COUNTS} rows { lock } warnings { message }`)).toEqual({
      ...counts(0, 1, 0, 3),
      rows: [{ lock: 'ALLOCATED' }, { lock: 'CANCELLED' }, { lock: null }, { lock: 'ALLOCATED' }],
      warnings: [{ message: 'The conflict with "all" is left out, because "all" can no longer change.' }],
    });
    expect((await stored('weightKg state conflictsWith { id }')).map(Object.values)).toEqual([
      [10, 'ALLOCATED', []],
      [1, 'CANCELLED', []],
      [200_000, 'OPEN', []],
      [100, 'OPEN', []],
    ]);
    await admin.mutate('planVersionDispatch', { versionId });
    const { rows } = await confirm(file(20), { batchId }, 'rows(outcome: LOCKED) { lock }');
    expect(rows.map(({ lock }) => lock)).toEqual(['DISPATCHED', 'CANCELLED', 'DISPATCHED']);
  });

  test('is refused for another team’s batch', async () => {
    const batchId = await (await importer()).batchOf(`${HEAD}\na,1,1`);
    expect(await (await importer()).refusal(`${HEAD}\na,2,1`, { batchId })).toMatchObject([{ code: 'NOT_FOUND' }]);
  });
});

test('conflicts are kept, follow an update, and stay when a file does not speak of them', async () => {
  const { batchOf, confirm, stored } = await importer();
  const conflicts = async () =>
    (await stored('conflictsWith { reference }')).map(({ conflictsWith }) =>
      conflictsWith
        .map(({ reference }) => reference)
        .sort()
        .join(''),
    );
  const batchId = await batchOf(`${HEAD},conflicts_with\na,1,1,b; d\nb,1,1,a\nc,1,1,\nd,1,1,`);
  expect(await conflicts()).toEqual(['bd', 'a', '', 'a']);
  expect(await confirm(`${HEAD}\na,1,1\nb,1,1`, { batchId })).toEqual(counts(0, 0, 2, 0, 2));
  expect(await confirm(`${HEAD},conflicts_with\na,1,1,c\nb,1,1,\nc,1,1,`, { batchId })).toEqual(counts(0, 3, 0, 0, 1));
  expect(await conflicts()).toEqual(['cd', '', 'a', 'a']);
});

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

test.each([[{}], [{ row: 12, lane: 'b' }]])('the metadata %j comes back from an export unchanged', async (metadata) => {
  const { admin, batchOf, preview, stored } = await importer();
  const batchId = await batchOf(`${HEAD}\na,1,1`);
  await admin.mutate('shipmentUpdate', { shipmentId: (await stored('id'))[0].id, metadata });
  const cell = JSON.stringify(metadata).replaceAll('"', '""');
  expect(await preview(`${HEAD},metadata\na,1,1,"${cell}"`, { batchId })).toEqual(counts(0, 0, 1));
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

describe('corrections', () => {
  const dated = (day) => `${HEAD},due_date,Zq\na,1,1,${day},Acme`;
  const SEEN = 'questions { key } remembered { message applied } rows { values }';
  async function taught() {
    const team = await importer();
    const { questions } = await team.preview(dated('03/04/2027'), {}, 'questions { answers { correction } }');
    const dayFirst = questions[0].answers.find(({ correction }) => JSON.stringify(correction).includes('dayFirst'));
    expect(await team.refusal(dated('03/04/2027'), { skipBadRows: true })).toMatchObject([{ code: 'INVALID' }]);
    const corrections = [dayFirst.correction, { columns: { E: { field: 'customer' } } }, { cells: { B2: '9' } }];
    await team.confirm(dated('03/04/2027'), { corrections });
    return team;
  }

  test('are remembered, visibly, for that team and those headings only', async () => {
    const { preview } = await taught();
    expect(await preview(dated('05/06/2027'), {}, SEEN)).toMatchObject({
      questions: [],
      remembered: [
        { message: 'Column E ("Zq") is read as customer.', applied: true },
        { message: 'Column D ("due_date") is written with the day first.', applied: true },
      ],
      rows: [{ values: { dueDate: '2027-06-05', customer: 'Acme', weightKg: 1 } }],
    });
    const asked = { questions: [{}], remembered: [] };
    expect(await preview(dated('05/06/2027').replace('Zq', 'Qz'), {}, SEEN)).toMatchObject(asked);
    expect(await (await importer()).preview(dated('05/06/2027'), {}, SEEN)).toMatchObject(asked);
  });

  test('give way to what a new file plainly shows', async () => {
    const { preview } = await taught();
    expect(await preview(`${dated('05/06/2027')}\nb,1,1,12/25/2027,Bolt`, {}, SEEN)).toMatchObject({
      remembered: [
        { applied: true },
        { applied: false, message: expect.stringMatching(/this file shows .* month first/) },
      ],
      rows: [{ values: { dueDate: '2027-05-06' } }, { values: { dueDate: '2027-12-25' } }],
    });
  });

  test('overrule a heading that is known to be wrong, and say so, but not a unit that is newly stated', async () => {
    const { preview, confirm } = await importer();
    await confirm('Ref,Weight (kg),CBM\na,1,1', { corrections: [{ columns: { B: { unit: 't' } } }] });
    const message = expect.stringMatching(/By the file alone it would be in kg/);
    expect(await preview('Ref,Weight (kg),CBM\na,2,1', {}, `${SEEN} warnings { message serious }`)).toMatchObject({
      remembered: [{ applied: true, message }],
      warnings: [{ serious: true, message }],
      rows: [{ values: { weightKg: 2000 } }],
    });
    await confirm('Reference,Weight,CBM\nb,1,1', { corrections: [{ columns: { B: { unit: 't' } } }] });
    expect(await preview('All weights in kg\nReference,Weight,CBM\na,2,1', {}, SEEN)).toMatchObject({
      remembered: [{ applied: false }],
      rows: [{ values: { weightKg: 2 } }],
    });
  });

  test.each([
    [{ columns: { B: { unit: 'lb' } } }],
    [{ columns: { B: { basis: 'piece' } } }],
    [{ columns: { B: { decimalMark: ',' } } }],
    [{ columns: { E: { field: 'weightKg' } } }],
  ])('never overrule a canonical heading: %j', async (correction) => {
    const { preview, confirm } = await importer();
    const file = (reference) => `${HEAD},pieces,Zq\n${reference},5.125,1,2,77`;
    await confirm(file('a'), { corrections: [correction] });
    expect(await preview(file('b'), {}, SEEN)).toMatchObject({
      remembered: [{ applied: false }],
      rows: [{ values: { weightKg: 5.125 } }],
    });
  });

  test.each([[{ columns: { C: { basis: 'piece' } } }], [{ defaults: { basis: 'piece' } }]])(
    'that settle per piece or per line are a serious warning: %j',
    async (correction) => {
      const { preview, confirm } = await importer();
      const file = (reference) => `Ref,Qty,Weight (kg),Total CBM\n${reference},2,100,1`;
      await confirm(file('a'), { corrections: [correction] });
      expect(await preview(file('b'), {}, 'warnings { message serious } totals { weightKg }')).toEqual({
        warnings: [{ serious: true, message: 'From an earlier import: Column C ("Weight (kg)") is per piece.' }],
        totals: { weightKg: 200 },
      });
    },
  );

  test('can be overridden, left untaught and forgotten', async () => {
    const { preview, confirm } = await taught();
    const dueDate = async () => (await preview(dated('05/06/2027'), {}, SEEN)).rows[0]?.values.dueDate;
    const corrections = [{ columns: { D: { dateOrder: 'monthFirst' } } }];
    await confirm(dated('01/02/2027'), { corrections, remember: false });
    expect(await dueDate()).toBe('2027-06-05');
    await confirm(dated('02/03/2027'), { corrections });
    expect(await dueDate()).toBe('2027-05-06');
    await confirm(dated('2027-01-01'), { useRemembered: false });
    expect(await preview(dated('05/06/2027'), {}, SEEN)).toMatchObject({ questions: [{}], remembered: [] });
  });
});

describe('vehicles', () => {
  const FLEET = 'name,max_weight_kg,max_volume_m3';

  test('are updated by name, and keep what the file does not say', async () => {
    const { admin, teamId, vehicle, confirm } = await importer('VEHICLES');
    await vehicle({ name: 'Truck', count: 3, cost: 500 });
    await vehicle({ name: 'Van', count: 2 });
    await vehicle({ name: 'Wagon' });
    await admin.mutate('vehicleArchive', { vehicleId: await vehicle({ name: 'Box' }) });
    const file = `${FLEET},count\nTruck,12000,10,\nVan,10000,10,2\nBox,900,5,any\nCart,50,1,`;
    expect(await confirm(file)).toEqual(counts(2, 1, 1, 0, 1));
    const { vehicles } = await admin.read(teamId, 'vehicles { nodes { name maxWeightKg count cost } }');
    expect(vehicles.nodes.map(Object.values)).toEqual([
      ['Box', 900, null, null],
      ['Cart', 50, 1, null],
      ['Truck', 12_000, 3, 500],
      ['Van', 10_000, 2, null],
      ['Wagon', 10_000, 1, null],
    ]);
    expect(await confirm(file)).toEqual(counts(0, 0, 4, 0, 1));
  });

  test('have bad rows for a name that two share, and for departures that an approved plan needs', async () => {
    const { ship, vehicle, plan, approved, preview } = await importer('VEHICLES');
    await ship({});
    await vehicle({ count: 1 });
    await approved(await plan({ departureDate: '2999-01-01' }));
    await vehicle({ name: 'Twin' });
    await vehicle({ name: 'Twin' });
    const { badRows } = await preview(`${FLEET},count\nTruck,10000,10,0\nTwin,1,1,1`, {}, BAD_ROWS);
    expect(badRows).toMatchObject([
      { row: 2, faults: [{ letter: 'D', message: expect.stringMatching(/^Approved plans \("Monday"\) use 1/) }] },
      { row: 3, faults: [{ letter: 'A', message: expect.stringMatching(/"Twin" fits 2/) }] },
    ]);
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
