import { shipmentSchema, vehicleSchema } from '@loadwright/solver/browser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workbook } from '../test-support/sheet-files.ts';
import { readShipments, readVehicles, UNITS, writeShipments, writeVehicles } from './index.ts';

const LANGUAGES = [
  {
    heads: ['Shipment No.', 'Cartons', 'Gross weight', 'Volume', 'Due date'],
    piece: ' per carton',
    line: ' total',
    total: 'Total',
  },
  {
    heads: ['Sendungsnr.', 'Kartons', 'Bruttogewicht', 'Volumen', 'Liefertermin'],
    piece: ' je Karton',
    line: ' gesamt',
    total: 'Summe',
  },
  { heads: ['运单号', '箱数', '毛重', '体积', '交货日期'], piece: '/箱', line: '合计', total: '合计' },
];
const DATES = [
  (y, m, d) => `${y}-${m}-${d}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${y}年${m}月${d}日`,
  (y, m, d) => new Date(Date.UTC(y, m - 1, d)).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' }),
];
const delimited = (delimiter, encode) => (rows) =>
  encode(
    rows
      .map((cells) => cells.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
      .join('\r\n'),
  );
const FILES = [
  ...[',', ';', '\t'].flatMap((delimiter) =>
    ['utf8', 'utf16le'].map((encoding) => delimited(delimiter, (text) => Buffer.from(`\ufeff${text}`, encoding))),
  ),
  ...['xlsx', 'xls', 'ods'].map((type) => (rows) => workbook(type, { A: { rows } })),
];

const whole = (min, max) => fc.integer({ min, max });
const lines = fc.array(
  fc.record({
    pieces: whole(1, 400),
    grams: whole(5000, 90_000),
    litres: whole(20, 300),
    month: whole(1, 12),
    day: whole(1, 28),
  }),
  { minLength: 1, maxLength: 6 },
);
const spellings = fc.record({
  language: fc.constantFrom(...LANGUAGES),
  date: fc.constantFrom(...DATES),
  file: fc.constantFrom(...FILES),
  locale: fc.constantFrom('en', 'de', 'de-CH', 'fr'),
  units: fc.tuple(fc.constantFrom('kg', 'g', 't', 'lb'), fc.constantFrom('m3', 'l', 'ft3')),
  unitsIn: fc.constantFrom('heading', 'cell', 'row'),
  basis: fc.constantFrom('piece', 'line'),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  total: fc.constantFrom('none', 'labelled', 'unlabelled'),
  isOffset: fc.boolean(),
});

function write(cargo, { language, date, file, locale, units, unitsIn, basis, order, total, isOffset }) {
  const digits = new Intl.NumberFormat(locale, { minimumFractionDigits: 6 });
  const figures = (values) =>
    values.map(
      (value, at) => digits.format(value / UNITS[units[at]].factor) + (unitsIn === 'cell' ? ` ${units[at]}` : ''),
    );
  const amounts = cargo.map(({ pieces, grams, litres }) =>
    [grams, litres].map((each) => (each / 1000) * (basis === 'line' ? pieces : 1)),
  );
  const sum = (at) => cargo.reduce((all, line) => all + (line.pieces * [line.grams, line.litres][at]) / 1000, 0);
  const table = [
    language.heads.map((head, at) =>
      units[at - 2] ? head + language[basis] + (unitsIn === 'heading' ? ` (${units[at - 2]})` : '') : head,
    ),
    ...(unitsIn === 'row' ? [['', '', ...units, '']] : []),
    ...cargo.map(({ pieces, month, day }, at) => [
      `00${at}`,
      String(pieces),
      ...figures(amounts[at]),
      date(2030, month, day),
    ]),
  ];
  if (total === 'labelled' || (total === 'unlabelled' && basis === 'line'))
    table.push([total === 'labelled' ? language.total : '', '', ...figures([sum(0), sum(1)]), '']);
  const rows = table.map((cells) => order.map((at) => cells[at]));
  return file(isOffset ? [['Week 3'], [], ...rows.map((cells) => ['', ...cells])] : rows);
}

test('a list reads the same in any language, unit, number style, layout and kind of file', () => {
  fc.assert(
    fc.property(lines, spellings, (cargo, spelling) => {
      const { shipments, errors, skippedRows } = readShipments(write(cargo, spelling));
      expect([errors, skippedRows.filter(({ agrees }) => !agrees)]).toEqual([[], []]);
      expect(shipments).toMatchObject(
        cargo.map(({ pieces, grams, litres, month, day }, at) => ({
          id: `00${at}`,
          pieces,
          weightKg: expect.closeTo((pieces * grams) / 1000, 2),
          volumeM3: expect.closeTo((pieces * litres) / 1000, 3),
          metadata: { dueDate: new Date(Date.UTC(2030, month - 1, day)).toISOString().slice(0, 10) },
        })),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

const text = fc
  .array(
    fc.constantFrom(
      'Total',
      'reference',
      '007',
      '1,5',
      'n/a',
      '#N/A',
      '_x000D_',
      'é',
      'e\u0301',
      '北',
      ...' =+-@\'"\t\r\n;,|[#:/<&',
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((parts) => parts.join(''))
  .filter((value) => value.trim());
const optional = (values) => fc.option(values, { nil: undefined });
const names = fc.array(text, { maxLength: 2 });
const thousandths = whole(0, 5_000_000).map((value) => value / 1000);
const day = whole(20_000, 30_000).map((days) => new Date(days * 86_400_000));
const sizes = { lengthM: optional(thousandths), widthM: optional(thousandths), heightM: optional(thousandths) };
const metadata = optional(fc.record({ note: text }));
const listOf = (fields) =>
  fc.uniqueArray(fc.record(fields), { minLength: 1, maxLength: 60, size: 'max', selector: ({ id }) => id });

const shipments = listOf({
  ...{ id: text, description: optional(text), group: optional(text), destination: optional(text), metadata, ...sizes },
  ...{
    weightKg: thousandths,
    volumeM3: thousandths,
    loadingMetres: thousandths,
    pieces: whole(1, 2000),
    priority: whole(0, 3),
  },
  ...{ splittable: fc.boolean(), mustLoad: fc.boolean(), categories: names, requires: names },
  pinnedTo: fc.array(fc.record({ vehicle: text, unit: whole(1, 3), pieces: optional(whole(1, 9)) }), { maxLength: 2 }),
  ...{ customer: fc.option(text), readyDate: fc.option(day), dueDate: fc.option(day) },
});

test.each(['csv', 'xlsx', 'json'])('shipments exported as %s import back unchanged', async (format) => {
  await fc.assert(
    fc.asyncProperty(shipments, async (generated) => {
      const listed = generated.map((shipment) => ({
        ...shipment,
        conflictsWith: shipment.mustLoad ? [generated[0].id] : [],
      }));
      const reading = readShipments(await writeShipments([listed], format));
      expect([reading.errors, reading.warnings]).toEqual([[], []]);
      expect(reading.shipments).toEqual(
        listed.map(({ customer, readyDate, dueDate, ...shipment }) => {
          const [ready, due] = [readyDate, dueDate].map((date) => date?.toISOString().slice(0, 10));
          const details = { customer: customer ?? undefined, readyDate: ready, dueDate: due, row: expect.any(Number) };
          return { ...shipmentSchema.parse(shipment), metadata: { ...shipment.metadata, ...details } };
        }),
      );
    }),
    { seed: 2, numRuns: 8 },
  );
});

const share = whole(0, 1000).map((value) => value / 1000);
const vehicles = listOf({
  ...{
    id: text,
    maxWeightKg: thousandths,
    maxVolumeM3: thousandths,
    maxLoadingMetres: optional(thousandths),
    ...sizes,
  },
  ...{ count: fc.option(whole(0, 9)), cost: optional(thousandths), weightFactor: share, volumeFactor: share, metadata },
  ...{ minWeightKg: thousandths, minVolumeM3: thousandths, features: names, maxDestinations: optional(whole(1, 9)) },
});

test.each(['csv', 'xlsx', 'json'])('vehicles exported as %s import back unchanged', async (format) => {
  await fc.assert(
    fc.asyncProperty(vehicles, async (listed) => {
      const reading = readVehicles(await writeVehicles([listed], format));
      expect([reading.errors, reading.warnings]).toEqual([[], []]);
      expect(reading.vehicles).toEqual(
        listed.map((vehicle) => ({
          ...vehicleSchema.parse(vehicle),
          metadata: { ...vehicle.metadata, row: expect.any(Number) },
        })),
      );
    }),
    { seed: 3, numRuns: 3 },
  );
});
