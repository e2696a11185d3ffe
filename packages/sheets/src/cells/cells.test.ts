import { expect, test } from 'vitest';
import { readText } from '../../test-support/sheet-files.ts';

const readCell = (heading, cell) => readText(`Ref\tCBM\tweight_kg\t${heading}\nA\t1\t100\t${cell}`);
const readWeight = (cell) => readText(`Ref\tCBM\tWeight (kg)\nA\t1\t${cell}`);

test.each([
  ["1'234.50", 1234.5],
  ['1\u202f234,5', 1234.5],
  ['1,23,456.7', 123456.7],
  ['１２．５ｋｇ', 12.5],
  ['ca. 1,2 t', 1200],
  ['2吨', 2000],
  ['500 g', 0.5],
  ['1.5E+03', 1500],
  ["'12", 12],
])('the weight %s is %d kg', (cell, weightKg) => {
  expect(readWeight(cell).shipments[0].weightKg).toBe(weightKg);
});

test.each([
  '12 m3',
  '10-12',
  '12 kg/m',
  '2 x 5',
  '<5',
  '(12)',
  '1.2.3',
  '2²',
  '12 stone',
  '-3 t',
  '1e999',
  '2030-05-01',
])('the weight %s is a fault', (cell) => {
  expect(readWeight(cell)).toMatchObject({ shipments: [], badRows: [{ row: 2, faults: [{ letter: 'C' }] }] });
});

test.each([
  ['Size (cm)', '60 × 40 × 30', [0.6, 0.4, 0.3]],
  ['Size (cm)', '1,2x0,8x1 m', [1.2, 0.8, 1]],
  ['Size (cm)', 'H30*L60*W40', [0.6, 0.4, 0.3]],
  ['H x W x D (mm)', '300x400x600', [0.6, 0.4, 0.3]],
  ['Dims', '50"x40"x10"', [1.27, 1.016, 0.254]],
])('%s: %s', (heading, cell, sides) => {
  const { lengthM, widthM, heightM } = readText(`Ref\tweight_kg\t${heading}\nA\t100\t${cell}`).shipments[0];
  expect([lengthM, widthM, heightM]).toEqual(sides);
});

test.each([
  '20301204',
  '2030年12月4日',
  '04.12.30',
  '4-Dec-30',
  '4. Dezember 2030',
  'Wed, Dec 4th, 2030',
  '04.12.2030 14:30 Uhr',
  '47821',
])('%s is a date', (cell) => {
  expect(readCell('Due', cell).shipments[0].metadata.dueDate).toBe('2030-12-04');
});

test('each column has its own decimal mark and date order', () => {
  const { shipments } = readText(`Ref;Weight (kg);CBM;Ready;Due
    A;1.200;1.200;01/02/2030;01/02/2030
    B;1,5;1.5;13/02/2030;02/13/2030`);
  expect(shipments[0]).toMatchObject({
    weightKg: 1200,
    volumeM3: 1.2,
    metadata: { readyDate: '2030-02-01', dueDate: '2030-01-02' },
  });
});

test('a text formula keeps leading zeros, and a failed formula is no reference', () => {
  const { shipments, errors } = readText('id,weight_kg,volume_m3\n="007",1,1\n#N/A,1,1');
  expect([shipments[0].id, errors]).toMatchObject(['007', [{ row: 3, message: expect.stringContaining('formula') }]]);
});
