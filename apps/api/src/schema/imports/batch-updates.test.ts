import { afterAll, describe, expect, test } from 'vitest';
import { BAD_ROWS, COUNTS, counts, HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();

const importer = (kind) => importerOn(server, founder, kind);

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

test.each([[{}], [{ row: 12, lane: 'b' }]])('the metadata %j comes back from an export unchanged', async (metadata) => {
  const { admin, batchOf, preview, stored } = await importer();
  const batchId = await batchOf(`${HEAD}\na,1,1`);
  await admin.mutate('shipmentUpdate', { shipmentId: (await stored('id'))[0].id, metadata });
  const cell = JSON.stringify(metadata).replaceAll('"', '""');
  expect(await preview(`${HEAD},metadata\na,1,1,"${cell}"`, { batchId })).toEqual(counts(0, 0, 1));
});
