import { readFileSync } from 'node:fs';
import { shipmentSchema } from '@loadwright/solver/browser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readShipments } from './index.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const read = (...lines) => readShipments(Buffer.from(lines.join('\n')));
const figures = ({ shipments }) => shipments.map(({ id, weightKg, volumeM3 }) => [id, weightKg, volumeM3]);
const HEAD = 'reference,weight_kg,volume_m3';

test('a clean sheet is read whole', () => {
  const { shipments, warnings, errors } = readShipments(fixture('clean.csv'));
  expect([shipments.length, warnings, errors]).toEqual([42, [], []]);
  expect(shipments.reduce((sum, { weightKg }) => sum + weightKg, 0)).toBe(61849);
  expect(shipments.reduce((sum, { volumeM3 }) => sum + volumeM3, 0)).toBeCloseTo(109.1);
  expect(shipments[0]).toMatchObject({ id: '1', mustLoad: true, metadata: { row: 2 } });
});

test('every bad row is reported at once', () => {
  const { shipments, errors } = readShipments(fixture('bad-rows.csv'));
  expect(shipments.map(({ id }) => id)).toEqual(['R1']);
  expect(errors).toEqual([
    { row: 3, column: 'weight_kg', message: '"-5" must not be negative.' },
    { row: 4, column: 'weight_kg', message: '"heavy" is not a number.' },
    { row: 5, column: 'weight_kg', message: 'The cell is empty. Write 0 if that is meant.' },
    { row: 6, column: 'reference', message: '"R1" is already the reference of row 2.' },
    { row: 7, column: 'volume_m3', message: '"#REF!" is not a number.' },
  ]);
});

test('every key of a shipment can be a column', () => {
  const columns = {
    id: ['007', '007'],
    description: ['12" pipe', '12" pipe'],
    weightKg: ['10', 10],
    volumeM3: ['0.5', 0.5],
    loadingMetres: ['0.4', 0.4],
    pieces: ['6', 6],
    splittable: ['Yes', true],
    mustLoad: ['FALSE', false],
    priority: ['2', 2],
    conflictsWith: ['B', ['B']],
    categories: ['food; frozen', ['food', 'frozen']],
    group: ['g', 'g'],
    destination: ['"Leeds, UK"', 'Leeds, UK'],
    requires: ['chilled|lift', ['chilled', 'lift']],
    lengthM: ['1.2', 1.2],
    widthM: ['0.8', 0.8],
    heightM: ['1', 1],
    pinnedTo: [
      'van;truck #2:3',
      [
        { vehicle: 'van', unit: 1 },
        { vehicle: 'truck', unit: 2, pieces: 3 },
      ],
    ],
    metadata: ['"{""po"":4}"', { po: 4, row: 2, customer: 'Acme', readyDate: '2030-01-02', dueDate: '2030-01-31' }],
  };
  expect(Object.keys(columns)).toEqual(Object.keys(shipmentSchema.shape));
  const { shipments, errors } = read(
    `${Object.keys(columns)},Customer,Ready date,Due date`,
    `${Object.values(columns).map(([cell]) => cell)},Acme,02/01/2030,31/01/2030`,
    'B,,1,1',
  );
  expect(errors).toEqual([]);
  expect(shipments[0]).toEqual(Object.fromEntries(Object.entries(columns).map(([key, [, value]]) => [key, value])));
});

describe('the same sheet, saved another way', () => {
  const plain = `${HEAD}\nKöln–1,1221,1.05\nB,700,2\n`;
  const semicolons = plain.replaceAll(',', ';');
  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${plain}`)],
    ['as UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
    ['as big-endian UTF-16 without a mark', Buffer.from(plain, 'utf16le').swap16()],
    ['with mixed line ends', plain.replace('\n', '\r\n').replace('05\n', '05\r')],
    ['with tabs', plain.replaceAll(',', '\t')],
    ['with German numbers', semicolons.replace('1.05', '1,05').replace('1221', '1.221')],
    ['with a declared delimiter', `sep=;\n${semicolons}`],
    ['with thousands marked', plain.replace('1221', '"1,221"')],
    ['with spaces and quotes', plain.replace(',1221,', ' , "1 221" , ')],
    ['with full-width digits', plain.replace('1.05', '１．０５')],
    ['with trailing commas', plain.replace(/(\d)\n/g, '$1,\n')],
    ['with its headings repeated', plain.replace('B,', `${HEAD}\nB,`)],
    ['with typed headings', plain.replace(HEAD, 'Shipment ID,Gross Weight (KG), Volume [m³]')],
    ['in other units', 'ref,weight_t,volume in litres\nKöln–1,1.221,1050\nB,0.7,2000'],
  ])('%s', (_, file) => {
    const reading = readShipments(Buffer.from(file));
    expect([reading.errors, reading.warnings]).toEqual([[], []]);
    expect(figures(reading)).toEqual(figures(read(plain)));
  });

  test('in a code page, which is a guess and says so', () => {
    const reading = readShipments(Buffer.from(plain.replace('–', '\x96'), 'latin1'));
    expect(figures(reading)).toEqual(figures(read(plain)));
    expect(reading.warnings).toMatchObject([{ row: 2, message: expect.stringContaining('Windows-1252') }]);
  });
});

test('a stray byte in UTF-8 is not taken for a code page', () => {
  const bytes = Buffer.concat([Buffer.from(`${HEAD}\nKöln,1,1\n`), Buffer.from('Süd,1,1', 'latin1')]);
  expect(readShipments(bytes).errors).toMatchObject([{ message: expect.stringContaining('line 3') }]);
});

test.each(['2030-12-04T08:00:00Z', '2030/12/4', '4.12.2030', '4 Dec 2030', '"December 4, 2030"'])(
  '%s is a date',
  (cell) => {
    expect(read(`${HEAD},due_date`, `A,1,1,${cell}`).shipments[0].metadata.dueDate).toBe('2030-12-04');
  },
);

test('rows are numbered as a spreadsheet shows them', () => {
  const { shipments } = read('Week 3', '', `${HEAD},description`, 'A,1,1,"two\nlines"', ',,,', '', 'B,1,1');
  expect(shipments.map(({ metadata }) => metadata.row)).toEqual([4, 7]);
});

test('what is passed over gets a warning', () => {
  const reading = read('Z,1,1', `${HEAD},colour`, 'A,1,1,red', 'Total,1,1,');
  expect(figures(reading)).toEqual([['A', 1, 1]]);
  expect(reading.warnings).toMatchObject([{ row: 2, column: 'colour' }, { row: 1 }, { row: 4 }]);
});

test.each([
  ['an empty file', [''], null, 'empty'],
  ['a workbook', ['PK\x03\x04'], null, 'workbook'],
  ['binary data', ['some\0thing else'], null, 'binary'],
  ['no headings', ['A,1,1'], null, 'No row of headings'],
  ['no shipments', [HEAD], 1, 'no shipments'],
  ['a missing column', ['reference,weight_kg', 'A,1'], 1, '"volume_m3" is missing'],
  ['no unit', ['reference,weight,volume_m3', 'A,1,1'], 1, 'unit or meaning of "weight"'],
  ['an unclear unit', ['reference,weight (tons),volume_m3', 'A,1,1'], 1, 'not clear'],
  ['two weights', [`${HEAD},weight_lb`, 'A,1,1,2'], 1, 'the same thing'],
  ['weights that may be per piece', ['ref,qty,weight_kg,total_volume_m3', 'A,4,1,1'], null, 'one piece'],
  ['an ambiguous comma', [HEAD, 'A,"1,234",1'], 2, 'could be 1.234 or 1234'],
  ['an ambiguous point', ['id;weight_kg;volume_m3', 'A;1.234;1'], 2, 'could be 1.234 or 1234'],
  ['an unquoted decimal comma', [HEAD, 'A,1,1,5'], 2, 'more cells'],
  ['the same, before an empty cell', [`${HEAD},description`, 'A,1,1,', 'B,1,1,5,'], 3, 'more cells'],
  ['an open quotation', [HEAD, 'A,1,1', '"B,1,1', 'C,1,1'], 3, 'never closes'],
  ['an ambiguous date', [`${HEAD},due_date`, 'A,1,1,01/02/2030'], 2, 'day or the month'],
  ['a day that does not exist', [`${HEAD},due_date`, 'A,1,1,2030-02-30'], 2, 'calendar'],
  ['half a piece', [`${HEAD},pieces`, 'A,1,1,1.5'], 2, 'whole number'],
  ['an unclear flag', [`${HEAD},must_load`, 'A,1,1,maybe'], 2, '"yes"'],
  ['a conflict with nothing', [`${HEAD},conflicts_with`, 'A,1,1,B'], 2, '"B" is not the reference'],
  ['too many rows', [HEAD, 'A,1,1\n'.repeat(100_001)], null, 'the limit is 100,000'],
])('%s is an error that names the cause', (_, lines, row, cause) => {
  expect(read(...lines).errors).toMatchObject([{ row, message: expect.stringContaining(cause) }]);
});

test('no file makes it throw, or come back with neither shipments nor errors', () => {
  const scraps = fc.array(
    fc.constantFrom(HEAD, ',pinned_to', '\n', '\r', ',', ';', '"', ' ', '1', '.', 'A', '#', 'e9'),
  );
  const files = fc.oneof(
    fc.uint8Array(),
    scraps.map((parts) => Buffer.from(HEAD + parts.join(''))),
  );
  fc.assert(
    fc.property(files, (bytes) => {
      const { shipments, errors } = readShipments(bytes);
      expect(shipments.length + errors.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
