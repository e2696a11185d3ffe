import { afterAll, describe, expect, test } from 'vitest';
import { COUNTS, counts, HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer();
afterAll(server.close);
const founder = await server.person();
const importer = (kind) => importerOn(server, founder, kind);

const WARNINGS = 'warnings { message serious }';
const warning = (pattern, serious = true) => ({ serious, message: expect.stringMatching(pattern) });

describe('a file without a count', () => {
  test.each([
    ['Ref,Weight per piece (kg),Total volume (m3)\nA,110,5\nB,7,1', [10, 1100, 5], [1, 7, 1]],
    [
      'Ref,Total weight (kg),Length (cm),Width (cm),Height (cm)\nA,1000,100,100,50\nB,7,10,10,10',
      [10, 1000, 5],
      [1, 7, 0.001],
    ],
    [
      'Ref,Total weight (kg),Total CBM,L (cm),W (cm),H (cm)\nA,900,,100,100,60\nB,7,1,100,100,100',
      [10, 900, 6],
      [1, 7, 1],
    ],
  ])('has its figures for one piece multiplied by the stored pieces: %j', async (file, ...expected) => {
    const { batchOf, confirm, stored } = await importer();
    await confirm(file, { batchId: await batchOf(`${HEAD},pieces\nA,1000,5,10`) });
    expect((await stored('pieces weightKg volumeM3')).map(Object.values)).toEqual(expected);
  });

  test('says when it takes a figure for the whole line, and a count alone that the totals stay', async () => {
    const { batchOf, preview } = await importer();
    const batchId = await batchOf(`${HEAD},pieces\nA,1000,5,10`);
    expect(await preview('Ref,Weight (kg)\nA,110', { batchId }, WARNINGS)).toEqual({
      warnings: [warning(/"Weight \(kg\)" was taken to be for the whole line/, false)],
    });
    expect(await preview('Ref,Pieces\nA,20', { batchId }, WARNINGS)).toEqual({
      warnings: [warning(/gives no weight or volume/)],
    });
  });
});

describe('the lines of an order', () => {
  const lines = (...rows) => [HEAD, ...rows.map((row) => `${row},1`)].join('\n');
  const XXY = lines('X,1', 'X,2', 'Y,4');
  async function ordered(repeatedReferences = 'orderLines') {
    const team = await importer();
    const { batch } = await team.confirm(XXY, { corrections: [{ repeatedReferences }] }, 'batch { id }');
    return { ...team, batchId: batch.id };
  }

  test('share a group within their batch only, which an update keeps', async () => {
    const { batchId, confirm, stored } = await ordered('groupedOrderLines');
    expect(await confirm(XXY, { batchId })).toEqual(counts(0, 0, 3));
    await confirm(lines('X,8', 'X,9'));
    await confirm(`${HEAD},group\nZ,1,1,own\nZ,1,1,own`, {
      corrections: [{ repeatedReferences: 'groupedOrderLines' }],
    });
    const groups = new Map();
    for (const { group, weightKg } of await stored('group weightKg'))
      groups.set(group, (groups.get(group) ?? 0) + weightKg);
    expect([...groups.values()].sort((a, b) => a - b)).toEqual([2, 3, 4, 17]);
    expect([groups.get('own'), groups.get(null)]).toEqual([2, 4]);
  });

  test('are not doubled when an order gains a line', async () => {
    const { batchId, confirm, stored } = await ordered();
    const file = lines('X,1', 'X,2', 'Y,4', 'Y,8');
    expect(await confirm(file, { batchId }, `${COUNTS} ${WARNINGS} batchTotals { shipments weightKg }`)).toEqual({
      ...counts(1, 0, 3),
      warnings: [warning(/"Y" has 2 lines in this file, and 1 in the batch/)],
      batchTotals: { shipments: 4, weightKg: 15 },
    });
    expect((await stored('reference')).map(({ reference }) => reference)).toEqual(['X/1', 'X/2', 'Y', 'Y/2']);
    expect(await confirm(file, { batchId }, `${COUNTS} ${WARNINGS}`)).toEqual({ ...counts(0, 0, 4), warnings: [] });
  });

  test('are not doubled when an order loses a line, or one is skipped', async () => {
    const { batchId, preview } = await ordered();
    expect(await preview(lines('X,1', 'Y,4'), { batchId }, `${COUNTS} ${WARNINGS}`)).toEqual({
      ...counts(0, 0, 2, 0, 1),
      warnings: [warning(/"X" has 1 line in this file, and 2 in the batch/)],
    });
    const corrections = [{ skipRows: [2] }];
    expect(await preview(XXY, { batchId, corrections }, `${COUNTS} ${WARNINGS} rows { key }`)).toEqual({
      ...counts(0, 0, 2, 0, 1),
      warnings: [],
      rows: [{ key: 'X/2' }, { key: 'Y' }],
    });
  });
});

describe('a file without quantities', () => {
  const SEEN = `${COUNTS} ${WARNINGS} importable questions { key } badRows { row faults { message } }`;
  const clean = { warnings: [], importable: true, questions: [], badRows: [] };

  test.each([
    ['Reference,Due date\na,2030-01-31\nb,', { dueDate: '2030-01-31' }],
    ['Reference;Customer\na;Acme\nb;', { customer: 'Acme' }],
    ['Reference,Priority\na,2\nb,0', { priority: 2 }],
    ['Reference,Total CBM\na,9\nb,4', { volumeM3: 9 }],
  ])('updates what it has: %j', async (file, changed) => {
    const { batchOf, confirm, stored } = await importer();
    const batchId = await batchOf(`${HEAD}\na,100,2\nb,300,4`);
    expect(await confirm(file, { batchId }, SEEN)).toEqual({ ...counts(0, 1, 1), ...clean });
    const [a] = await stored('weightKg volumeM3 dueDate customer priority');
    expect(a).toMatchObject({ weightKg: 100, volumeM3: 2, ...changed });
  });

  test('adds nothing, unless a person lets the one that it lacks count as 0', async () => {
    const { batchOf, preview } = await importer();
    const batchId = await batchOf(`${HEAD}\na,1,2`);
    expect(await preview('Reference,Due date\na,2030-01-31\nz,2030-01-31', { batchId }, SEEN)).toMatchObject({
      importable: false,
      badRows: [{ row: 3, faults: [{ message: expect.stringMatching(/no column gives its weight or volume/) }] }],
    });
    const file = 'Reference,Total CBM\na,3\nz,3';
    expect(await preview(file, { batchId }, SEEN)).toMatchObject({
      questions: [{ key: 'missingQuantity:weightKg' }],
      badRows: [{ row: 3 }],
    });
    expect(await preview(file, { batchId, corrections: [{ missingAsZero: ['weightKg'] }] }, SEEN)).toEqual({
      ...counts(1, 1, 0),
      ...clean,
      warnings: [warning(/counts as 0 in new shipments, such as "z"/, false)],
    });
  });

  test('updates the count of a vehicle', async () => {
    const { admin, vehicle, confirm } = await importer('VEHICLES');
    const truck = await vehicle({ name: 'Truck', count: 1 });
    await vehicle({ name: 'Van', count: 2 });
    const report = await confirm('Name,Count\nTruck,5\nVan,\nBarge,1', { skipBadRows: true }, SEEN);
    expect(report).toMatchObject({ ...counts(0, 1, 1), badRows: [{ row: 4 }] });
    expect(await admin.read(truck, 'count maxWeightKg')).toEqual({ count: 5, maxWeightKg: 10_000 });
  });
});

test('serial numbers as the key of an update are a serious warning', async () => {
  const { batchOf, preview } = await importer();
  const file = 'No.,Total weight (kg),Total CBM\n1,100,1\n2,250,1';
  expect(await preview(file, {}, WARNINGS)).toEqual({ warnings: [] });
  expect(await preview(file, { batchId: await batchOf(file) }, WARNINGS)).toEqual({
    warnings: [warning(/matched by "No.", which only numbers them/)],
  });
});

test('a column of classes changes only those categories, and a near miss of a rule is a serious warning', async () => {
  const { admin, teamId, batchOf, preview, confirm, stored } = await importer();
  const batchId = await batchOf(`${HEAD},categories\na,1,1,food; IMDG 8\nb,1,1,IMDG 8`);
  expect(await confirm('Reference,IMDG class\na,3\nb,', { batchId }, WARNINGS)).toEqual({
    warnings: [warning(/no rule for any IMDG class/)],
  });
  expect(await stored('categories')).toEqual([{ categories: ['IMDG 3', 'food'] }, { categories: [] }]);

  await admin.mutate('teamIncompatibleCategoriesUpdate', { teamId, add: [{ first: 'IMDG 3', second: 'food' }] });
  expect(await preview(`${HEAD},categories\na,1,1,Food\nb,1,1,3\nc,1,1,imdg3\nd,1,1,food;toys`, {}, WARNINGS)).toEqual({
    warnings: [/"Food" is not "food"/, /"3" is not "IMDG 3"/, /"imdg3" is not "IMDG 3"/].map((text) => warning(text)),
  });
});

test('a US team’s columns without a unit are assumed to be in its units', async () => {
  const { admin, teamId, preview } = await importer();
  await admin.mutate('teamUpdate', { teamId, unitSystem: 'US' });
  const fields = 'columns { unit unitAssumed } questions { key }';
  expect(await preview('Ref,Weight,Volume\na,1000,50', {}, fields)).toMatchObject({
    columns: [{}, { unit: 'lb', unitAssumed: true }, { unit: 'ft3', unitAssumed: true }],
  });
  expect(await preview('Ref,Weight,CBM\na,1000,5', {}, fields)).toMatchObject({ questions: [{ key: 'unit:B' }] });
});
