import { expect, test } from 'vitest';
import { linesOf, readText, warningsOf } from '../../test-support/sheet-files.ts';

test.each([
  ['Delivery date', '01/02/2030', /day or the month/],
  ['Cartons', '0', /at least 1/],
  ['Stellplätze', 'half', /not a number/],
  ['Conflict', 'food', /not the reference/],
])('a faulty "%s" does not hold up a plain sheet', (heading, cell, cause) => {
  const reading = readText(
    `ID,Weight (kg),CBM,${heading}\nA,100,1,${cell}\nB,100,1,${heading === 'Stellplätze' ? 1 : ''}`,
  );
  expect([reading.errors, linesOf(reading)]).toEqual([[], ['A 100 1 1', 'B 100 1 1']]);
  expect(warningsOf(reading)).toMatch(cause);
});

test('a column that a person chose is not left out', () => {
  const text = 'ID,Weight (kg),CBM,Delivery date\nA,100,1,01/02/2030';
  expect(readText(text, { columns: { D: { field: 'dueDate' } } }).questions).toMatchObject([{ kind: 'dateOrder' }]);
});

test('a count that multiplies is not left out', () => {
  const { badRows } = readText('ID,kg,CBM,Cartons,Total CBM,kg/ctn\nA,,0.1,4,,10\nB,,0.1,x,,10');
  expect(badRows).toMatchObject([{ row: 3 }]);
});

test('the plain heading names the shipments', () => {
  expect(linesOf(readText('Ref No.,Shipment,kg,CBM\n7,A,100,1'))).toEqual(['A 100 1 1']);
});
