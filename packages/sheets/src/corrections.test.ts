import { expect, test } from 'vitest';
import { linesOf, readText } from '../test-support/sheet-files.ts';
import { correctionsSchema, mergeCorrections, rememberedCorrections } from './index.ts';

test.each([
  ['basis', 'Ref,Qty,Weight (kg),Total CBM\nA,10,25,1', ['A 250 1 10', 'A 25 1 10']],
  ['basis', 'Ref,Cartons,G.W. (kg),Size (cm)\nA,2,40,60x40x50', ['A 80 0.24 2', 'A 40 0.24 2']],
  ['basis', 'Ref,Qty,Cartons,Unit weight (kg),Total CBM\nA,100,10,5,1', ['A 50 1 10', 'A 500 1 10', 'A 5 1 10']],
  ['basis', 'Ref,Qty,Total kg,Carton size (cm)\nA,10,90,60x40x50', ['A 90 1.2 10', 'A 90 0.12 10']],
  ['decimalMark', 'Ref;Weight (t);CBM\nA;1.234;100', ['A 1234 100 1', 'A 1234000 100 1']],
  ['unit', 'Ref,Weight (tons),CBM\nA,1,2', ['A 1000 2 1', 'A 907.185 2 1', 'A 1016.047 2 1']],
  ['unit', 'Ref,Weight (kg),CBM\nA,1 ton,2', ['A 1000 2 1', 'A 907.185 2 1', 'A 1016.047 2 1']],
  ['unit', 'Ref,Weight,CBM\nA,2,9', ['A 2 9 1', 'A 2000 9 1', 'A 0.907 9 1', 'A 0.002 9 1']],
  ['unit', 'Ref,Weight (1000 kg),CBM\nA,20,1', ['A 20 1 1', 'A 20000 1 1', 'A 9.072 1 1', 'A 0.02 1 1']],
  ['column', 'Ref,Weight (kg),Weight (lb),CBM\nA,100,100,1', ['A 100 1 1', 'A 45.359 1 1']],
  ['missingQuantity', 'Ref,Weight (kg)\nA,100', ['A 100 0 1']],
  ['missingQuantity', 'Ref,LDM\nA,2', ['A 0 0 1']],
])('a question of %s holds back %j until it is answered', (kind, text, outcomes) => {
  const { questions, errors, shipments, badRows } = readText(text);
  expect([questions, shipments, badRows]).toMatchObject([[{ kind }], [], []]);
  expect(errors).toMatchObject([{ question: questions[0].id }]);
  const answered = questions[0].answers.map(({ correction }) => readText(text, correctionsSchema.parse(correction)));
  expect(answered.flatMap(({ errors }) => errors)).toEqual([]);
  expect(answered.flatMap(linesOf)).toEqual(outcomes);
});

test('an American list without units asks, and its sizes follow the answer', () => {
  const text = 'BOL #,Weight,Length,Width,Height\nA,1000,50,40,50';
  expect(readText(text).questions).toMatchObject([{ id: 'unit:B' }]);
  expect(linesOf(readText(text, { defaults: { weightUnit: 'lb' } }))).toEqual(['A 453.592 1.6387 1']);
});

test('day or month first is asked once for a column', () => {
  const text = 'Ref,kg,CBM,Due\nA,9,1,01/02/2030\nB,9,1,03/04/2030';
  const [{ answers }, ...more] = readText(text).questions;
  const days = answers.map(({ correction }) => readText(text, correction).shipments[1].metadata.dueDate);
  expect([days, more]).toEqual([['2030-04-03', '2030-03-04'], []]);
});

test('repeated references can become the lines of an order', () => {
  const text = 'id,weight_kg,volume_m3,conflicts_with\nA,1,1,\nA/1,1,1,A\nA,2,2,';
  const { questions, badRows } = readText(text);
  expect(badRows).toMatchObject([{ row: 4 }]);
  const [loose, grouped] = questions[0].answers.map(({ correction }) => readText(text, correction).shipments);
  expect(loose).toMatchObject([{ id: 'A/2' }, { id: 'A/1', conflictsWith: ['A/2', 'A/3'] }, { id: 'A/3' }]);
  expect([loose, grouped].map((lines) => lines.map(({ group }) => group))).toEqual([
    [undefined, undefined, undefined],
    ['A', undefined, 'A'],
  ]);
});

test('bad rows can be mended or skipped, and a total kept', () => {
  const text = 'Ref,kg,CBM\nA,heavy,1\nB,?,1\nTotal,7,1';
  const reading = readText(text, { cells: { B2: '12,5' }, skipRows: [3], keepRows: [4] });
  expect([linesOf(reading), reading.errors]).toEqual([['A 12.5 1 1', 'Total 7 1 1'], []]);
  expect(reading.skippedRows).toMatchObject([{ row: 3, reason: 'corrected' }]);
});

test('unknown headings are listed, and can be mapped under the same signature', () => {
  const text = 'Lista\nNumer;Waga;Objętość\nA;2;3000';
  const unknown = readText(text);
  expect(unknown).toMatchObject({ headerRow: 2, columns: [{ heading: 'Numer' }, { samples: ['2'] }, { field: null }] });
  const mapped = readText(text, {
    columns: { A: { field: 'id' }, B: { field: 'weightKg', unit: 't' } },
    headings: { objętość: { field: 'volumeM3', unit: 'l' } },
  });
  expect([linesOf(mapped), mapped.errors, mapped.signature]).toEqual([['A 2000 3 1'], [], unknown.signature]);
  expect(readText('NUMER;waga;Objętość\nB;1;1').signature).toBe(unknown.signature);
  expect(readText('Numer;Objętość;Waga\nB;1;1').signature).not.toBe(unknown.signature);
});

test('a file without headings can be mapped', () => {
  const columns = { A: { field: 'id' }, B: { field: 'weightKg' }, C: { field: 'volumeM3' } };
  expect(linesOf(readText('A,100,2\nB,300,4', { headerRow: 0, columns }))).toEqual(['A 100 2 1', 'B 300 4 1']);
});

test('a remembered decimal mark or date order that the next file contradicts is a fault', () => {
  const columns = { B: { decimalMark: ',' }, D: { dateOrder: 'dayFirst' } };
  const { badRows } = readText('Ref;kg;CBM;Due\nA;1.5;1;01/31/2030', { columns });
  expect(badRows[0].faults.map(({ letter }) => letter)).toEqual(['B', 'D']);
});

test('one field cannot be given to two columns', () => {
  const { errors } = readText('Ref,a,b,CBM\nA,9,9,1', {
    columns: { B: { field: 'weightKg' }, C: { field: 'weightKg' } },
  });
  expect(errors).toMatchObject([{ message: expect.stringContaining('both taken as "Weight"') }]);
});

test('corrections merge key by key, and only those about the headings are remembered', () => {
  const all = mergeCorrections(
    { columns: { C: { unit: 'lb' } }, skipRows: [3], sheet: 'A' },
    { columns: { C: { basis: 'piece' } }, skipRows: [3, 4] },
  );
  expect(all).toEqual({ columns: { C: { unit: 'lb', basis: 'piece' } }, skipRows: [3, 4], sheet: 'A' });
  expect(rememberedCorrections(all)).toEqual({ columns: all.columns });
});
