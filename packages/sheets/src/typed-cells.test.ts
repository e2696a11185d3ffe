import { expect, test } from 'vitest';
import { OpenedFile } from './files/opened-file.ts';
import { readShipments } from './read-shipments.ts';

const read = (text, corrections) => readShipments(Buffer.from(text), { corrections });
const weights = ({ shipments }) => shipments.map(({ weightKg }) => weightKg);
const days = ({ shipments }) => shipments.map(({ metadata }) => metadata.dueDate);
const GERMAN = 'Nr;Gesamtgewicht (kg);Volumen gesamt (m3)\nA;1.250;3,5\nB;2.400;5,2\nC;k.A.;1\nD;800;2';
const dated = (...dates) =>
  ['reference,weight_kg,volume_m3,due_date', ...dates.map((day, row) => `r${row},1,1,${day}`)].join('\n');

test.each(['312.5', '312,5', '0.3125 t'])('typing %s leaves the other rows as they were', (B4) => {
  expect(weights(read(GERMAN, { cells: { B4 } }))).toEqual([1250, 2400, 312.5, 800]);
});

test.each(['1,200', '1.200'])('a typed %s is refused, unless the column’s format was chosen', (B4) => {
  const reading = read(GERMAN, { cells: { B4 } });
  expect(weights(reading)).toEqual([1250, 2400, 800]);
  expect(reading.badRows).toMatchObject([{ row: 4, faults: [{ message: expect.stringContaining('1.2 or 1200') }] }]);
  const chosen = read(GERMAN, { cells: { B4 }, columns: { B: { decimalMark: ',' } } });
  expect(weights(chosen)[2]).toBe(B4 === '1,200' ? 1.2 : 1200);
});

test('a typed cell answers no question, and the cell that it replaces still does', () => {
  const open = read('Ref;Total weight (kg);Total CBM\nA;1.251;1\nB;?;1', { cells: { B3: '2.5' } });
  expect(open.questions).toMatchObject([{ kind: 'decimalMark' }]);
  expect(weights(read('Ref,Total weight (kg),Total CBM\nA,1.251,1\nB,"-2,5",1', { cells: { B3: '25' } }))).toEqual([
    1251, 25,
  ]);
});

test('a typed cell leaves no trace in a file that is opened once and read again', () => {
  const [bytes, opened] = [Buffer.from(GERMAN), new OpenedFile()];
  expect(weights(readShipments(bytes, { opened, corrections: { cells: { B2: '7' } } }))).toEqual([7, 2400, 800]);
  expect(weights(readShipments(bytes, { opened }))).toEqual([1250, 2400, 800]);
});

test('a typed unit is that cell’s alone', () => {
  expect(weights(read('Ref,Weight,CBM\nA,500,1\nB,?,1', { cells: { B3: '0.4 t' } }))).toEqual([500, 400]);
});

test('a typed date is read by itself, and settles no other', () => {
  const open = read(dated('01/02/2030', 'soon'), { cells: { D3: '25/02/2030' } });
  expect([days(open), open.questions.length]).toEqual([['2030-02-25'], 1]);
  const file = dated('01/02/2030', '12/25/2030', 'soon');
  expect(days(read(file, { cells: { D4: '25/02/2030' } }))).toEqual(['2030-01-02', '2030-12-25', '2030-02-25']);
  expect(read(file, { cells: { D4: '01/02/2030' } }).badRows).toMatchObject([{ row: 4 }]);
  const chosen = { cells: { D4: '03/04/2030' }, columns: { D: { dateOrder: 'monthFirst' } } };
  expect(days(read(file, chosen))[2]).toBe('2030-03-04');
  expect(days(read(file, { skipRows: [3, 4] }))).toEqual(['2030-01-02']);
});

test('a skipped line of an order keeps its number', () => {
  const { shipments } = read('reference,weight_kg,volume_m3\nX,1,1\nX,2,1\nY,4,1\nY,9,1\nY,20,1', {
    repeatedReferences: 'orderLines',
    skipRows: [2, 5],
  });
  expect(shipments.map(({ id }) => id)).toEqual(['X/2', 'Y/1', 'Y/3']);
});

test.each([
  [{ columns: { B: { unit: 'm3' } } }, 'errors', /holds a weight, so it cannot be in m³/],
  [{ columns: { Q: { field: 'customer' } } }, 'errors', /Column Q cannot be corrected/],
  [{ columns: { B: { times: 'C' } } }, 'errors', /cannot be multiplied by column C/],
  [{ cells: { B9: '1' } }, 'errors', /Cell B9 cannot be corrected/],
  [{ cells: { B1: '1' } }, 'errors', /Cell B1 cannot be corrected/],
  [{ cells: { Z2: '1' } }, 'errors', /Cell Z2 cannot be corrected/],
  [{ skipRows: [9] }, 'warnings', /no row 9 to skip/],
  [{ keepRows: [1] }, 'warnings', /no row 1 to keep/],
  [{ columns: { A: { unit: 'kg' } } }, 'warnings', /a unit has no effect/],
  [{ columns: { B: { dateOrder: 'dayFirst' } } }, 'warnings', /has no effect/],
])('the correction %j is reported', (corrections, list, message) => {
  expect(read('reference,weight_kg,volume_m3\na,1,1', corrections)[list]).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(message) }),
  );
});
