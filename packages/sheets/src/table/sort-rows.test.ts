import { expect, test } from 'vitest';
import { readText, warningsOf } from '../../test-support/sheet-files.ts';

const HEAD = 'Ref,Customer,Weight (kg),CBM';
const ROWS = `${HEAD}\nA,x,100,1\nB,y,200,2\nC,z,50,1`;
const idsOf = ({ shipments }) => shipments.map(({ id }) => id).join('');

test.each([
  ['Total,,350,4', true],
  [',合 计 TOTAL,350,4', true],
  ['Summe KW 3,,350,4', true],
  ['Razem,,350,4', true],
  [',,350,4', true],
  ['4,,350,4', true],
  ['Total,,0.35 t,', true],
  ['Total:,,,', null],
  ['Total,,360,4', false],
  [',,300,3', false],
  [',,999,9', false],
])('%s is a total that agrees: %s', (row, agrees) => {
  const reading = readText(`${ROWS}\n${row}`);
  expect([idsOf(reading), reading.errors, reading.skippedRows]).toMatchObject([
    'ABC',
    [],
    [{ row: 5, reason: 'total', agrees }],
  ]);
  expect(warningsOf(reading).includes('disagrees')).toBe(agrees === false);
});

test('subtotals, captions, repeated headings and footnotes are told from shipments', () => {
  const reading = readText(`${HEAD}
    Hamburg tour
    A,x,100,1
    B,y,200,2
    Subtotal Hamburg,,300,3
    ${HEAD}
    C,x,150,1
    D,y,250,2
    ,,400,3
    Grand Total,,700,6
    * estimated`);
  expect([idsOf(reading), reading.errors]).toEqual(['ABCD', []]);
  expect(reading.skippedRows.map(({ row, reason, agrees }) => `${row} ${reason} ${agrees}`)).toEqual([
    '2 note null',
    '5 total true',
    '9 total true',
    '10 total true',
    '11 note null',
  ]);
});

test('a total may stand above its rows', () => {
  expect(readText(`${HEAD}\nTotal,,300,3\nA,x,100,1\nB,y,200,2`).skippedRows).toMatchObject([{ row: 2, agrees: true }]);
});

test.each(['D,Total Energies,70,1', 'TOTAL-7,x,70,1', 'D,x,350,4'])('%s is a shipment', (row) => {
  expect(readText(`${ROWS}\n${row}`).shipments).toHaveLength(4);
});

test('a last row that equals the sum is pointed out', () => {
  expect(warningsOf(readText(`${ROWS}\nD,x,350,4`))).toMatch(/equals the sum/);
});

test.each([',,70,1', ',x,70,1', 'D,,,', 'D,x,,'])('%s is a bad row, not one to pass over', (row) => {
  expect(readText(`${ROWS}\n${row}`).badRows).toMatchObject([{ row: 5 }]);
});

test('a second table with other columns is not read under the first headings', () => {
  const reading = readText(`${ROWS}\n\nRef,Customer,CBM,Weight (kg)\nD,x,1,100`);
  expect([idsOf(reading), reading.errors]).toMatchObject([
    'ABC',
    [{ row: 6, message: expect.stringContaining('Another table') }],
  ]);
});
