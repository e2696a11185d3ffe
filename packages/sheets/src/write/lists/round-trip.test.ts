import { shipmentSchema, vehicleSchema } from '@loadwright/solver/browser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readShipments } from '../../read-shipments.ts';
import { readVehicles } from '../../read-vehicles.ts';
import { writeShipments } from './write-shipments.ts';
import { writeTemplate } from './write-template.ts';
import { writeVehicles } from './write-vehicles.ts';

const AWKWARD = [
  ...[
    '=1+1',
    '+49 341',
    '-5',
    '-',
    '@home',
    "'=x",
    "'",
    '007',
    '1e5',
    '1,5',
    '2027-01-11',
    'TRUE',
    'null',
    'n/a',
    '#N/A',
  ],
  ...[
    'Total',
    'Summe',
    '合计',
    'reference',
    'constructor',
    '_x0041_',
    'a;b',
    'a, "b"',
    '["a"]',
    '{}',
    'a  b',
    'a\u00a0b',
  ],
  ...[
    'a\nb',
    'a\r\nb',
    'a\tb',
    'a\u0001b',
    'a\u200bb',
    'Größe',
    'U\u0308',
    'Ã¼',
    '上海，Ａ１',
    '<b>&amp;</b>',
    '😀',
    'sep=;',
  ],
];
/** As the platform stores text: trimmed, and without NUL. */
const text = fc
  .oneof(
    { weight: 3, arbitrary: fc.constantFrom(...AWKWARD) },
    fc.string(),
    fc.string({ unit: 'binary', maxLength: 6 }),
  )
  .map((value) => value.replaceAll('\0', '').trim())
  .filter(Boolean);
const maybe = (arbitrary, nil = undefined) => fc.option(arbitrary, { nil, freq: 2 });
const amount = (scale, min = 0) =>
  fc.oneof(fc.integer({ min, max: 9999 }), fc.integer({ min, max: 2e8 })).map((n) => n / scale);
const tags = fc.uniqueArray(text, { maxLength: 3 });
const day = (from, to) =>
  maybe(
    fc.integer({ min: from, max: to }).map((days) => new Date(days * 86_400_000)),
    null,
  );
const metadata = maybe(
  fc.dictionary(fc.constantFrom('sku', 'Größe', 'a b'), fc.oneof(text, fc.integer(), tags), {
    minKeys: 1,
    noNullPrototype: true,
  }),
);
const sides = { lengthM: maybe(amount(1e3)), widthM: maybe(amount(1e3)), heightM: maybe(amount(1e3)) };
const listOf = (fields) => fc.uniqueArray(fc.record(fields), { minLength: 1, maxLength: 8, selector: ({ id }) => id });

const shipments = listOf({
  ...{ id: text, description: maybe(text), destination: maybe(text), group: maybe(text), customer: maybe(text, null) },
  ...{ weightKg: amount(1e3), volumeM3: amount(1e6), loadingMetres: amount(1e3), ...sides },
  ...{
    pieces: fc.integer({ min: 1, max: 2000 }),
    priority: fc.nat(9),
    splittable: fc.boolean(),
    mustLoad: fc.boolean(),
  },
  ...{
    categories: tags,
    requires: tags,
    metadata,
    readyDate: day(-25_567, 20_000),
    dueDate: day(20_000, 40_000),
    foes: fc.nat(2),
  },
}).map((list) =>
  list.map(({ foes, ...line }, index) => ({
    ...line,
    pinnedTo: [],
    conflictsWith: list.slice(0, Math.min(index, foes)).map(({ id }) => id),
  })),
);
const share = fc.integer({ min: 1, max: 1000 }).map((n) => n / 1000);
const vehicles = listOf({
  ...{
    id: text,
    maxWeightKg: amount(1e3, 1),
    maxVolumeM3: amount(1e6, 1000),
    maxLoadingMetres: maybe(amount(1e3)),
    ...sides,
  },
  ...{ count: maybe(fc.nat(50), null), cost: maybe(amount(1e4)), weightFactor: share, volumeFactor: share },
  ...{ features: tags, maxDestinations: maybe(fc.integer({ min: 1, max: 9 })), metadata },
});

describe.each([
  ['csv', 80],
  ['json', 80],
  ['xlsx', 6],
])('as %s', (format, numRuns) => {
  test('any shipments read back unchanged', async () => {
    const property = fc.asyncProperty(shipments, async (list) => {
      const reading = readShipments(await writeShipments([list], format));
      expect(reading.errors).toEqual([]);
      const expected = list.map(({ customer, readyDate, dueDate, ...shipment }) => {
        const [ready, due] = [readyDate, dueDate].map((date) => date?.toISOString().slice(0, 10));
        const beside = { customer: customer ?? undefined, readyDate: ready, dueDate: due, row: expect.any(Number) };
        return { ...shipmentSchema.parse(shipment), metadata: { ...shipment.metadata, ...beside } };
      });
      expect(reading.shipments).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns, endOnFailure: format === 'xlsx' });
  });

  test('each awkward text reads back as itself, in every kind of cell', async () => {
    const list = AWKWARD.map((id, index) => ({
      ...shipmentSchema.parse({ id, description: id, group: id, categories: [id], weightKg: 1, volumeM3: 1 }),
      conflictsWith: [AWKWARD.at(index - 1)],
    }));
    const reading = readShipments(await writeShipments([list], format));
    expect(reading).toMatchObject({ errors: [], shipments: list });
  });

  test('any vehicles read back unchanged', async () => {
    const property = fc.asyncProperty(vehicles, async (given) => {
      const list = given.map((vehicle) => vehicleSchema.parse(vehicle));
      const reading = readVehicles(await writeVehicles([list], format));
      expect(reading.errors).toEqual([]);
      expect(reading.vehicles).toEqual(
        list.map((one) => ({ ...one, metadata: { ...one.metadata, row: expect.any(Number) } })),
      );
    });
    await fc.assert(property, { seed: 1, numRuns, endOnFailure: format === 'xlsx' });
  });
});

test.each(['csv', 'xlsx'])('the %s templates read as they are, without a question or a warning', async (format) => {
  const clean = { errors: [], warnings: [] };
  expect(readShipments(await writeTemplate('shipments', format))).toMatchObject({
    ...clean,
    shipments: [
      { id: 'EXAMPLE-1', weightKg: 1800, pieces: 3, mustLoad: true, metadata: { readyDate: '2030-01-14' } },
      { id: 'EXAMPLE-2', weightKg: 42.5, conflictsWith: ['EXAMPLE-1'] },
    ],
  });
  expect(readVehicles(await writeTemplate('vehicles', format))).toMatchObject({
    ...clean,
    vehicles: [{ count: null, volumeFactor: 0.85 }, { features: ['chilled', 'tail lift'] }],
  });
});
