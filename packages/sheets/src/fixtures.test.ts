import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { warningsOf } from '../test-support/sheet-files.ts';
import { readShipments } from './index.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const read = (name) => readShipments(fixture(name));
const EXPECTED = JSON.parse(fixture('expected.json'));

test.each(EXPECTED.filter(({ errorRows }) => !errorRows))('$file', ({ file, shipments, weightKg, volumeM3 }) => {
  const { errors, totals } = read(file);
  expect(errors).toEqual([]);
  expect(totals).toMatchObject({ ...(shipments && { shipments }), weightKg, volumeM3: expect.closeTo(volumeM3, 3) });
});

test.each(EXPECTED.filter(({ errorRows }) => errorRows))('$file is refused', ({ file, errorRows }) => {
  const { errors } = read(file);
  expect(errors).not.toEqual([]);
  expect(errors.flatMap(({ row }) => row ?? [])).toEqual(errorRows);
});

test('a German list keeps its zeros, names and loading metres', () => {
  const { shipments, totals, encoding } = read('german-semicolons.csv');
  expect(shipments[2]).toMatchObject({
    id: '00419',
    weightKg: 4020,
    pieces: 6,
    metadata: { customer: 'Öl; Fett & Co' },
  });
  expect([totals.loadingMetres, encoding]).toEqual([4.4, 'windows-1252']);
});

test('merged rows are one shipment, and sizes yield to the stated volume', () => {
  const reading = read('bilingual-merged.xlsx');
  expect(reading.shipments.at(-1)).toMatchObject({ id: 'S-311', description: 'S-311; S-312; S-313', lengthM: 0.8 });
  expect(warningsOf(reading)).toMatch(/says mm, but agrees .* only in cm/);
  expect(reading.skippedRows).toMatchObject([{ row: 10, reason: 'total', agrees: true }]);
});

test('a cover is passed over, and a wrong total is pointed out', () => {
  const reading = read('offset-wrong-total.xlsx');
  expect(reading).toMatchObject({
    format: 'xlsx',
    sheet: 'Cargo',
    headerRow: 5,
    sheets: [{ name: 'Cover' }, { name: 'Cargo' }],
  });
  expect(reading.warnings).toContainEqual({
    row: 10,
    column: 'GW (kg)',
    message: expect.stringMatching(/37,430.*41,930/),
  });
});

test('each column says how it was read', () => {
  expect(read('per-carton.csv').columns.slice(2, 6)).toMatchObject([
    { letter: 'C', heading: 'QTY (PCS)', field: null, note: '"CTNS" is read in its place.' },
    { letter: 'D', field: 'pieces', samples: ['100', '80', '50'] },
    { letter: 'E', field: null },
    { letter: 'F', field: 'weightKg', unit: 'kg', unitAssumed: false, basis: 'piece', decimalMark: '.' },
  ]);
});

test('a bad row comes with its cells and the letter of each fault', () => {
  expect(read('bad-rows.csv').badRows[1]).toEqual({
    row: 4,
    cells: { A: 'R3', B: 'heavy', C: '2' },
    faults: [{ letter: 'B', message: '"heavy" is not a number.' }],
  });
});
