import { afterAll, expect, test } from 'vitest';
import { BAD_ROWS, COUNTS, HEAD, importerOn } from '../../../test-support/importer.ts';
import { testServer } from '../../../test-support/test-server.ts';

const server = await testServer({ worker: false });
afterAll(server.close);
const admin = await server.person();

const file = (content) => ({ fileName: 'list.csv', contentBase64: Buffer.from(content).toString('base64') });
const line = { reference: 'x', weightKg: 1, volumeM3: 1 };
const REPORT = `report {
  ${COUNTS} ${BAD_ROWS} format columns { letter heading field } warnings { message } remembered { message } fingerprint
  rows { row key outcome values changes { field before after } } fixedRows { row } totals { weightKg } importable
  batch { id createdAt } sameFileBatch { id }
}`;

async function team() {
  const made = await importerOn(server, admin);
  const [shipment] = await made.ship({});
  await made.vehicle();
  const where = { teamId: made.teamId.split('_')[1] };
  return {
    ...made,
    planId: await made.plan(),
    batchId: (await admin.read(shipment, 'batch { id }')).batch.id,
    changes: () => server.db.auditEvent.count({ where }),
    where,
  };
}

const mended = { skipBadRows: true, corrections: [{ cells: { B3: '7' } }] };

test.each([
  ['runStart', ({ planId }) => ({ planId }), 'run { id }'],
  ['planAlternativesStart', ({ planId }) => ({ planId }), 'runs { id alternative } skipped'],
  [
    'shipmentsCreate',
    ({ teamId }) => ({ teamId, shipments: [line, { ...line, reference: 'a' }] }),
    'batch { id } shipments { id }',
  ],
  ['paperExampleLoad', ({ teamId }) => ({ teamId }), 'batch { id } shipments { id } vehicle { id }'],
  [
    'shipmentsImport',
    ({ teamId }) => ({ teamId, ...file(`${HEAD},zq\nx,1,1,?`) }),
    'batch { id } shipments { id } warnings { message }',
  ],
  [
    'importConfirm',
    ({ teamId }) => ({
      teamId,
      kind: 'SHIPMENTS',
      ...file(`${HEAD},due_date,priority\nx,1,1,2027-03-14,0\ny,heavy,1,,0\nz,-1,1,,0\nw,1,1,,99999999`),
      ...mended,
    }),
    REPORT,
  ],
  [
    'importConfirm',
    ({ teamId, batchId }) => ({ teamId, batchId, kind: 'SHIPMENTS', ...file(`${HEAD}\na,5,1\nb,1,1`) }),
    REPORT,
  ],
  [
    'importConfirm',
    ({ teamId }) => ({ teamId, kind: 'VEHICLES', ...file('name,max_weight_kg,max_volume_m3\nVan,900,8\nTruck,5,5') }),
    REPORT,
  ],
])('a retry of %s (%#) gets the first result and changes nothing', async (name, inputOf, fields) => {
  const made = await team();
  const send = () => admin.mutate(name, { ...inputOf(made), idempotencyKey: 'monday' }, fields);
  const [first, overlapping] = await Promise.all([send(), send()]);
  const changes = await made.changes();
  expect([overlapping, await send(), await made.changes()]).toEqual([first, first, changes]);
});

test('a key with other input, for another mutation or from a colleague is a conflict', async () => {
  const { teamId, planId, join } = await team();
  const input = { teamId, shipments: [{ ...line, metadata: { a: 1, b: 2 } }], idempotencyKey: 'k' };
  await admin.mutate('shipmentsCreate', input);
  await admin.mutate('shipmentsCreate', { ...input, shipments: [{ metadata: { b: 2, a: 1 }, ...line }] });
  const conflict = [
    {
      code: 'CONFLICT',
      field: ['input', 'idempotencyKey'],
      message: expect.stringContaining('already used with other input'),
    },
  ];
  expect(await admin.refusal('shipmentsCreate', { ...input, batchName: 'Other' })).toEqual(conflict);
  expect(await admin.refusal('runStart', { planId, idempotencyKey: 'k' })).toEqual(conflict);
  expect(await (await join('PLANNER')).refusal('shipmentsCreate', input)).toEqual(conflict);
  expect(await (await server.person()).refusal('shipmentsCreate', input)).toMatchObject([{ code: 'NOT_FOUND' }]);
  await admin.mutate('runStart', { planId: (await team()).planId, idempotencyKey: 'k' });
});

test('a refused request does not use its key up, and a key is free again after a day', async () => {
  const { planId, where } = await team();
  const start = async () => (await admin.mutate('runStart', { planId, idempotencyKey: 'k' }, 'run { id }')).run.id;
  const age = (hours) =>
    server.db.idempotencyKey.updateMany({ where, data: { createdAt: new Date(Date.now() - hours * 3_600_000) } });
  expect(await admin.refusal('runStart', { planId, seed: -1, idempotencyKey: 'k' })).toMatchObject([
    { code: 'INVALID' },
  ]);
  const first = await start();
  await age(23);
  expect(await start()).toBe(first);
  await age(25);
  const second = await start();
  expect([second === first, await start()]).toEqual([false, second]);
});

test('a key must be text of a sensible length', async () => {
  const { planId } = await team();
  for (const idempotencyKey of ['', 'k'.repeat(256), 'a\nb', 'a\0b'])
    expect(await admin.refusal('runStart', { planId, idempotencyKey })).toMatchObject([
      { code: 'INVALID', field: ['input', 'idempotencyKey'] },
    ]);
  await admin.mutate('runStart', { planId, idempotencyKey: '🚚'.repeat(255) });
});
