import { expect, test } from 'vitest';
import { readUpload } from './read-upload.ts';

const upload = (text, corrections = {}, layouts = {}, kind = 'shipments') =>
  readUpload({
    kind,
    fileName: 'list.csv',
    contentBase64: Buffer.from(text).toString('base64'),
    corrections,
    layouts,
    learn: true,
  });
const storedBy = ({ layout }) => JSON.parse(JSON.stringify({ [layout.signature]: layout.corrections }));
const weightIn = ({ errors, rows }) => (errors.length > 0 ? errors : rows[0].fields.weightKg);

const twoRows = (weight) => `Reference,Gross weight,Volume\n,(kg),(m3)\nA,${weight},9`;

test.each([
  ['both rows', { 'Gross weight (kg)': { unit: 't' } }],
  ['the upper row', { 'gross weight': { unit: 't' } }],
  ['the lower row', { kg: { unit: 't' } }],
  ['a heading twice', { 'gross weight kg': { unit: 'lb' }, 'Gross Weight (kg)': { unit: 't' } }],
])('a correction that names %s is remembered as it was applied', (_, headings) => {
  const first = upload(twoRows(2), { headings });
  expect(weightIn(first)).toBe(2000);
  expect(weightIn(upload(twoRows(3), {}, storedBy(first)))).toBe(3000);
});

test('so is one to a list of vehicles', () => {
  const text = 'Vehicle,Payload,Volume\n,(kg),(m3)\nTruck,24,90';
  const first = upload(text, { headings: { payload: { unit: 't' } } }, {}, 'vehicles');
  expect(first.rows).toMatchObject([{ fields: { maxWeightKg: 24_000 } }]);
  expect(upload(text, {}, storedBy(first), 'vehicles').rows).toEqual(first.rows);
});

const STORED = {
  '71f45b779af4b436a2395eac2544a7e7': {
    lessons: [{ letter: 'B', aspect: 'unit', value: 't', shown: { value: 'kg', assumed: false, grounds: '' } }],
    general: {},
  },
};

test('a layout that an earlier release stored still holds', () => {
  expect(weightIn(upload(twoRows(3), {}, STORED))).toBe(3000);
});

test('a correction that names one row replaces the remembered one', () => {
  const second = upload(twoRows(3000), { headings: { 'Gross weight': { unit: 'g' } } }, STORED);
  expect(weightIn(second)).toBe(3);
  expect(weightIn(upload(twoRows(4000), {}, storedBy(second)))).toBe(4);
});

test('a heading without words names only its own column', () => {
  const text = 'Ref,kg,CBM,???\nA,2,9,x';
  const { columns, layout } = upload(text, { headings: { '???': { field: 'customer' } } });
  expect(columns.map(({ field }) => field)).toEqual(['id', 'weightKg', 'volumeM3', 'customer']);
  expect(layout.corrections.lessons).toMatchObject([{ letter: 'D' }]);
  expect(upload(text, { headings: { '!': { field: 'ignore' } } }).errors).toMatchObject([
    { message: 'No column has the heading "!".' },
  ]);
});

test('a faulty column that a correction names is not left out, however the name is spelt', () => {
  const text = 'id,weight_kg,volume_m3,Delivery date\nA,2,9,soon';
  expect(upload(text).badRows).toEqual([]);
  expect(upload(text, { headings: { delivery_date: { field: 'dueDate' } } }).badRows).toMatchObject([{ row: 2 }]);
});

test('every correction that names a column holds, and the most specific counts over the others', () => {
  const weighed = (headings) => weightIn(upload(twoRows(2), { headings }));
  expect(weighed({ 'Gross weight': { unit: 't' }, 'Gross weight (kg)': { field: 'weightKg' } })).toBe(2000);
  expect(weighed({ kg: { unit: 't' }, 'Gross weight': { unit: 'g' } })).toBe(2000);
  expect(weighed({ 'GROSS WEIGHT': { unit: 't' }, 'gross weight': { field: 'weightKg' } })).toBe(2000);
});
