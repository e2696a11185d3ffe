import { expect, test } from 'vitest';
import { Fault } from '../cells/fault.ts';
import { readShipments } from '../read-shipments.ts';
import { readHazardClasses } from './hazard-classes.ts';

const read = (heading, ...cells) =>
  readShipments(
    Buffer.from(
      [
        `reference;weight_kg;volume_m3;categories;${heading}`,
        ...cells.map((cell, row) => `r${row};1;1;paint;${cell}`),
      ].join('\n'),
    ),
  );

test.each([
  'IMDG class',
  'Hazard class',
  'DG class',
  'ADR class',
  'ADR-Klasse',
  'Gefahrgutklasse',
  '危险品类别',
  'IMO',
  'Dangerous goods class',
  'UN class',
])('"%s" adds to the categories', (heading) => {
  const { shipments, warnings } = read(heading, '3', '5.1', '');
  expect(shipments.map(({ categories }) => categories.toSorted())).toEqual([
    ['IMDG 3', 'paint'],
    ['IMDG 5.1', 'paint'],
    ['paint'],
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ['5,1', '5.1'],
  ['Class 3', '3'],
  ['IMDG 4.2', '4.2'],
  ['Kl. 8', '8'],
  ['第3类', '3'],
  ['1.4S', '1.4'],
  ['3.0', '3'],
  ['6.1 (8)', '6.1 8'],
  ['3,8', '3 8'],
  ['non-DG', ''],
  ['-', ''],
])('%s is the classes "%s"', (cell, numbers) => {
  expect(readHazardClasses(cell)).toEqual(numbers ? numbers.split(' ').map((number) => `IMDG ${number}`) : []);
});

test.each(['yes', '2', '33', '3.1', 'UN1263', '3 (6)', 'not 3'])('%s is no class', (cell) => {
  expect(readHazardClasses(cell)).toBeInstanceOf(Fault);
});

test.each([
  ['Hazmat', 'yes', 'no'],
  ['Gefahrgut', '1', '0'],
])('a flag under "%s" is not read, with a warning', (...column) => {
  expect(read(...column)).toMatchObject({
    shipments: [{ categories: ['paint'] }, { categories: ['paint'] }],
    warnings: [{ message: expect.stringContaining('names no dangerous-goods class') }],
  });
});

test('a cell that is no class, under a heading that promises one, is a bad row', () => {
  const { badRows } = readShipments(Buffer.from('Sendung;Brutto kg;Volumen m3;ADR-Klasse\nA;100;1;2'));
  expect(badRows).toMatchObject([{ row: 2, faults: [{ letter: 'D' }] }]);
});

test('in a plain CSV file it is a warning, and the other classes are read', () => {
  expect(read('ADR class', '2', '3')).toMatchObject({
    shipments: [{ categories: ['paint'] }, { categories: expect.arrayContaining(['IMDG 3']) }],
    warnings: [{ row: 2 }],
  });
});
