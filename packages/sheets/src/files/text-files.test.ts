import { expect, test } from 'vitest';
import { linesOf, readText, warningsOf } from '../../test-support/sheet-files.ts';
import { readShipments } from '../index.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');

test.each([
  ['gbk', 'Ref,kg,CBM\n\xb1\xb1\xbe\xa9,9,1', '北京'],
  ['big5', 'Ref,\xad\xab\xb6\x71(kg),\xc5\xe9\xbf\x6e(m3)\n\xa5\x78\xa5\x5f,9,1', '台北'],
  ['windows-1252', 'Ref,kg,CBM\nGr\xf6\xdfe,9,1', 'Größe'],
  ['macintosh', 'Ref,kg,CBM,Empf\x8anger\nK\x9aln,9,1,x', 'Köln'],
])('%s is told from the words that it yields', (encoding, text, id) => {
  expect(readShipments(bytesOf(text))).toMatchObject({ encoding, shipments: [{ id }] });
});

test('an encoding can be chosen, and then is no guess', () => {
  const reading = readShipments(bytesOf('Ref,kg,CBM\n\xa3\xf3d\x9f,9,1'), {
    corrections: { encoding: 'windows-1250' },
  });
  expect([linesOf(reading), warningsOf(reading)]).toEqual([['Łódź 9 1 1'], '']);
});

test('pasted cells may have line breaks in their headings', () => {
  expect(linesOf(readText('Ref\t"Weight,\ngross (kg)"\tCBM\r\nA, B\t1,5\t0,1\r\n'))).toEqual(['A, B 1.5 0.1 1']);
});

const SHIPMENT = { id: 'Total', weightKg: 1.234, volumeM3: 0.1 };

test.each([
  ['a problem', { goal: 'cost', vehicles: [], shipments: [SHIPMENT] }],
  ['what inspect prints', { shipments: [SHIPMENT], warnings: [], errors: [] }],
  ['a bare list', [SHIPMENT]],
])('JSON may be %s', (_, document) => {
  expect(linesOf(readText(JSON.stringify(document)))).toEqual(['Total 1.234 0.1 1']);
});

test('JSON may have any known headings, and its entries are its rows', () => {
  const data = [
    { Sendung: 7, weight: { value: 2, unit: 't' }, Volumen: '3 m³' },
    { Sendung: 8, Volumen: 1 },
  ];
  const reading = readText(JSON.stringify({ data }));
  expect([linesOf(reading), reading.errors]).toMatchObject([['7 2000 3 1'], [{ row: 2, column: 'weight' }]]);
});

test.each([
  ['{"shipments": [', 'not valid JSON'],
  ['{"vehicles": [{}]}', 'no list "shipments"'],
  ['[{}]', 'empty'],
  [JSON.stringify({ shipments: [SHIPMENT], errors: [{}] }), 'lacks some shipments'],
])('%s is refused', (text, cause) => {
  expect(readText(text).errors).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test.each(['{shipments: []}', "{'shipments': []}", '{', '[', '[1, 2', '{ // note\n}', '[{"id":"A"},]'])(
  '%j gets an error about JSON',
  (text) => {
    expect(readShipments(Buffer.from(text)).errors).toMatchObject([{ message: expect.stringContaining('valid JSON') }]);
  },
);

const LIST = JSON.stringify([SHIPMENT]);

test.each([`\`\`\`json\n${LIST}\n\`\`\`\n`, `\n\`\`\`\r\n${LIST}\r\n\`\`\``, `~~~JSON\n${LIST}\n~~~`])(
  'JSON is read inside the code fence of %j',
  (text) => {
    expect(linesOf(readText(text))).toEqual(['Total 1.234 0.1 1']);
  },
);

test.each([
  `// Monday\n${LIST}`,
  `# Monday\r\n# Hamburg\r\n${LIST}`,
  `/* Monday,\nHamburg */ ${LIST}`,
  `\`\`\`json\n${LIST}\n\`\`\`\n\`\`\`json\n${LIST}\n\`\`\``,
])('%j is not valid JSON', (text) => {
  expect(readText(text).errors).toMatchObject([{ message: expect.stringContaining('not valid JSON') }]);
});

test.each(['# Monday\nRef,kg,CBM\nA,9,1', '#,Ref,kg,CBM\n1,A,9,1'])('%j is still CSV', (text) => {
  expect(linesOf(readText(text))).toEqual(['A 9 1 1']);
});
