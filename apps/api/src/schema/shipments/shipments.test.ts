import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { seedTeam } from '../../../test-support/seed-team.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const founder = await server.person();
const line = { reference: 'ok', weightKg: 1, volumeM3: 1 };
const EMPTY = { shipments: { totalCount: 0 }, batches: { totalCount: 0 } };
const COUNTS = 'shipments { totalCount } batches { totalCount }';

test('every field reads back as it was given, and an update changes only what it names', async () => {
  const { admin, ship } = await seedTeam(server, founder);
  const given = {
    reference: `007 '; DROP TABLE shipments; --`,
    description: '<b>=1+1</b> 货物 🚚',
    customer: 'Müller',
    destination: 'Köln',
    weightKg: 0.001,
    volumeM3: 0.000001,
    loadingMetres: 0.4,
    pieces: 3,
    splittable: true,
    mustLoad: true,
    priority: 2,
    categories: ['acid', 'liquid'],
    group: 'order 1',
    requires: ['chilled'],
    lengthM: 1.2,
    widthM: 0.8,
    heightM: 1.5,
    readyDate: '2027-01-10',
    dueDate: '2027-01-12',
    metadata: { erp: { id: 7, note: null } },
  };
  const fields = `${Object.keys(given).join(' ')} conflictsWith { id }`;
  const [id, other] = await ship(given, { conflictsWithReferences: [given.reference] });
  expect(await admin.read(id, fields)).toEqual({ ...given, conflictsWith: [{ id: other }] });

  const changes = { weightKg: 5, group: null, dueDate: null, metadata: null };
  await admin.mutate('shipmentUpdate', { shipmentId: id, ...changes });
  expect(await admin.read(id, fields)).toEqual({ ...given, ...changes, conflictsWith: [{ id: other }] });
  await admin.mutate('shipmentUpdate', { shipmentId: id, conflictsWithIds: null });
  expect(await admin.read(other, 'conflictsWith { id }')).toEqual({ conflictsWith: [] });
});

test.each([
  [{ weightKg: -1 }, 'weightKg', 'Weight must not be negative.'],
  [{ volumeM3: 1e300 }, 'volumeM3', 'Volume must be at most 1,000,000.'],
  [{ pieces: 0 }, 'pieces', 'Pieces must be at least 1.'],
  [{ reference: '  ' }, 'reference', 'Reference must not be empty.'],
  [{ reference: 'ok' }, 'reference', 'Reference "ok" is already in this batch.'],
  [{ customer: 'a\0b' }, 'customer', 'Customer has a character that is not text.'],
  [{ description: '\ud800' }, 'description', 'Description has a character that is not text.'],
  [{ metadata: { 'a\0': 1 } }, 'metadata', 'Metadata has a character that is not text.'],
  [{ metadata: [1] }, 'metadata', 'Metadata must be an object.'],
  [{ readyDate: '2027-02-30' }, 'readyDate', 'Ready date must be a real date, written like 2027-01-11.'],
  [{ readyDate: '2027-02-02', dueDate: '2027-02-01' }, 'dueDate', 'Due date must not be before the ready date.'],
])('%j is refused by its field, with the whole call', async (fault, field, message) => {
  const { admin, teamId } = await seedTeam(server, founder);
  const shipments = [line, { ...line, reference: 'bad', ...fault }];
  expect(await admin.refusal('shipmentsCreate', { teamId, shipments })).toEqual([
    { code: 'INVALID', field: ['input', 'shipments', '1', field], message },
  ]);
  expect(await admin.read(teamId, COUNTS)).toEqual(EMPTY);
});

test('a reference is unique within its batch only', async () => {
  const { admin, teamId } = await seedTeam(server, founder);
  const input = { teamId, shipments: [line] };
  const { batch } = await admin.mutate('shipmentsCreate', input, 'batch { id }');
  await admin.mutate('shipmentsCreate', input);
  expect(await admin.refusal('shipmentsCreate', { ...input, batchId: batch.id })).toMatchObject([{ code: 'INVALID' }]);
});

describe('a list', async () => {
  const { admin, teamId, ship } = await seedTeam(server, founder);
  await ship(
    { weightKg: 3 },
    { weightKg: 1, customer: '100% Müller' },
    { weightKg: 3 },
    { weightKg: 2.5 },
    { weightKg: 3 },
  );
  const list = async (args) =>
    (
      await admin.read(
        teamId,
        `shipments(${args}) { totalCount totals { weightKg } nodes { reference } pageInfo { hasNextPage endCursor } }`,
      )
    ).shipments;
  const references = ({ nodes }) => nodes.map(({ reference }) => reference).join('');

  test.each([
    ['sortBy: CREATED', 'abcde'],
    ['sortBy: WEIGHT', 'bdace'],
    ['sortBy: WEIGHT, direction: DESC', 'ecadb'],
    ['sortBy: REFERENCE, direction: DESC', 'edcba'],
  ])('pages through %s without gaps or repeats', async (order, expected) => {
    let page = await list(`${order}, first: 2`);
    let seen = references(page);
    while (page.pageInfo.hasNextPage) {
      page = await list(`${order}, first: 2, after: "${page.pageInfo.endCursor}"`);
      seen += references(page);
    }
    expect([seen, page.totalCount, page.totals.weightKg]).toEqual([expected, 5, 12.5]);
  });

  test.each([
    ['%', 'b'],
    ['_', ''],
    ['müller', 'b'],
    ['D', 'd'],
  ])('takes the search "%s" as text', async (search, expected) => {
    expect(references(await list(`filter: { search: "${search}" }`))).toBe(expected);
  });

  test.each(['first: 1001', 'first: -1', 'after: "x"', 'filter: { search: "\\u0000" }', 'filter: { readyBy: "soon" }'])(
    'refuses %s',
    async (args) => {
      const { errors } = await admin.request(`{ teams { shipments(${args}) { totalCount } } }`);
      expect(errors[0].extensions.code).toBe('INVALID');
    },
  );
});

describe('a CSV file', () => {
  const upload = (teamId, text) => ({
    teamId,
    fileName: 'list.csv',
    contentBase64: Buffer.from(text).toString('base64'),
  });

  test('becomes a batch, and the same file again only on request', async () => {
    const { admin, teamId } = await seedTeam(server, founder);
    const input = upload(teamId, readFileSync(new URL('../../../../../examples/tbj10.csv', import.meta.url)));
    const { batch, shipments } = await admin.mutate(
      'shipmentsImport',
      input,
      'batch { name } shipments { reference weightKg volumeM3 mustLoad }',
    );
    expect([batch.name, shipments.length, shipments[0]]).toEqual([
      'list.csv',
      42,
      { reference: '1', weightKg: 1221, volumeM3: 1.05, mustLoad: true },
    ]);
    expect(await admin.refusal('shipmentsImport', input)).toMatchObject([{ code: 'CONFLICT' }]);
    await admin.mutate('shipmentsImport', { ...input, allowRepeat: true });
    expect(await admin.read(teamId, COUNTS)).toEqual({ shipments: { totalCount: 84 }, batches: { totalCount: 2 } });
    const resaved = Buffer.from(`${Buffer.from(input.contentBase64, 'base64')}\n`).toString('base64');
    await admin.mutate('shipmentsImport', { ...input, contentBase64: resaved });
  });

  test.each([
    ['a,1,1\n\nb,heavy,1', /^Row 4, column "weight_kg": /],
    [`a,1,1\n${'b'.repeat(201)},1,1`, /^Row 3: Reference must be at most 200/],
  ])('with a bad row names it, and stores nothing', async (rows, message) => {
    const { admin, teamId } = await seedTeam(server, founder);
    const errors = await admin.refusal('shipmentsImport', upload(teamId, `reference,weight_kg,volume_m3\n${rows}\n`));
    expect(errors).toMatchObject([{ code: 'INVALID', message: expect.stringMatching(message) }]);
    expect(await admin.read(teamId, COUNTS)).toEqual(EMPTY);
  });
});
