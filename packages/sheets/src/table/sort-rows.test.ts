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

test.each([
  'A,x,100,1\nB,y,200,2\nC,,300,3',
  'Alpha,x,100,1\nBeta,y,200,2\nGamma,,300,3',
  '1001,x,100,1\n1002,y,200,2\n1003,,300,4\n1004,z,50,1',
  '1,x,100,1\n2,x,100,1\n3,x,100,1\n4,,300,3',
  '1,x,800,3\n2,y,900,4\n3,Total,200,3',
])('no row of %j is a total', (rows) => {
  expect(readText(`${HEAD}\n${rows}`).shipments).toHaveLength(rows.split('\n').length);
});

test.each([
  ['under any name', 'A1,4,100,1\nA2,3,200,2\nA3,1,50,1\n3 shipments,8,350,4'],
  ['on top, without a label', ',8,350,4\nA1,4,100,1\nA2,3,200,2\nA3,1,50,1'],
  ['of a pallet, with its own weight', 'A1,4,100,1\nA2,3,200,2\nPallet 1,7,320,3.2\nA3,1,50,1'],
  ['with sums below it', 'A1,4,100,1\nA2,3,200,2\nA3,1,50,1\nTotal,8,350,4\nCapacity,,26000,67\nRemaining,,25650,63'],
])('a total %s is skipped', (_, rows) => {
  const reading = readText(`Ref,Cartons,Total kg,Total CBM\n${rows}`);
  expect([idsOf(reading), reading.errors]).toEqual(['A1A2A3', []]);
});

test('a subtotal may be named after its container', () => {
  const reading = readText(`${HEAD}\nA,x,100,1\nB,y,200,2\nMSKU1234567,,300,3\nC,z,50,1`);
  expect([idsOf(reading), reading.errors]).toEqual(['ABC', []]);
});

test('rows that add up to twice their total are an error, until the subtotals are skipped', () => {
  const text = 'Ref,kg,CBM\nHamburg,300,3\nA,100,1\nB,200,2\nBerlin,50,1\nC,50,1\nTotal,350,4';
  expect(readText(text).badRows).toMatchObject([{ row: 7, faults: [{ message: expect.stringContaining('twice') }] }]);
  expect(readText(text, { skipRows: [2, 5] }).errors).toEqual([]);
});

test.each([
  ['No.,kg,CBM,No.,kg,CBM\n1,10,1,2,20,1', 'side by side'],
  ['No.,1,2\nWeight (t),1.2,2\nVolume (m3),1,4', 'transposed'],
])('%j is refused for its layout', (text, cause) => {
  expect(readText(text).errors).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test.each([
  ['figures beside labels', 'Gross weight,,350,kg\nVolume,,4,cbm'],
  ['particulars below the total', 'Total,8,350,4\nCountry of origin,China\nHS code,691110'],
  ['a summary below the total', 'Total,8,350,4\nSummary\nColour,S,M,L\nRed,24,24,24\nBlue,9,9,9'],
])('a footer of %s is not read', (_, footer) => {
  const reading = readText(`Ref,Cartons,Total kg,Total CBM\nA,4,100,1\nPO #,x-45\nB,4,250,3\n${footer}`);
  expect([idsOf(reading), reading.errors]).toEqual(['AB', []]);
});

test('garment sizes below a heading are no shipment, and no dimensions', () => {
  const reading = readText('Style,Size,Size,Size,Size,kg,CBM\n,36,38,40,42\nA,6,6,6,6,100,1');
  expect([idsOf(reading), reading.errors, reading.shipments[0].lengthM]).toEqual(['A', [], undefined]);
});

test('rows below a summary are read again once the headings come back', () => {
  expect(idsOf(readText(`${ROWS}\nTotal,,350,4\nColour,S,M,L\nRed,2,2,2\n${HEAD}\nD,x,70,1`))).toBe('ABCD');
});
