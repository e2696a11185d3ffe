import { read } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeTable } from './write-table.ts';

const oneColumn = (cells) => ({ name: 'List', columns: [{ heading: 'text' }], pages: [cells.map((cell) => [cell])] });
const typed = {
  name: 'List',
  columns: ['text', 'number', 'flag', 'day', 'moment', 'empty'].map((heading) => ({
    heading,
    withTime: heading === 'moment',
  })),
  pages: [[['007', -1.5, true, new Date('2027-01-11'), new Date('2027-01-11T08:30:00Z'), null]]],
};

test('a CSV file has a byte order mark, and spells each type plainly', async () => {
  expect(Buffer.from(await writeTable(typed, 'csv')).toString()).toBe(
    '\ufefftext,number,flag,day,moment,empty\r\n007,-1.5,yes,2027-01-11,2027-01-11T08:30:00.000Z,\r\n',
  );
});

test('in CSV, text that starts like a formula is guarded, and so is text that looks guarded', async () => {
  const texts = ['=1+1', '+49 341', '-5', '@home', '\tx', '\rx', "'=1", "''-1", "'tis", 'a,"b"\n;=c'];
  const [, ...rows] = parse(Buffer.from(await writeTable(oneColumn(texts), 'csv')), { bom: true });
  expect(rows.flat()).toEqual(texts.map((text, index) => (index < 8 ? `'${text}` : text)));
});

test('a workbook has typed cells', async () => {
  const sheet = read(await writeTable(typed, 'xlsx')).Sheets.List;
  expect(
    ['A2', 'B2', 'C2', 'D2', 'E2', 'F2'].map((address) => sheet[address] && [sheet[address].t, sheet[address].w]),
  ).toEqual([['s', '007'], ['n', '-1.5'], ['b', 'TRUE'], ['n', '2027-01-11'], ['n', '2027-01-11 08:30:00'], undefined]);
});

test('in a workbook, any text is a string cell that holds exactly that text', async () => {
  const texts = [
    '=1+1',
    "'=1",
    '-5',
    ' a ',
    '<&>"',
    'a\u0001\u001b\u0085b',
    '_x0041_',
    '_x005F_x0041_',
    '_x0041\u0001',
  ];
  texts.push('a\rb\nc\td', '\ufffd\uffff', '上海 😀', 'constructor', '__proto__');
  const bytes = await writeTable(oneColumn(texts), 'xlsx');
  const sheet = read(bytes).Sheets.List;
  expect(texts.map((_, index) => sheet[`A${index + 2}`])).toMatchObject(texts.map((v) => ({ t: 's', v })));
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('a cell that Excel could not open is refused, naming its column', async () => {
  await expect(writeTable(oneColumn(['x'.repeat(32_768)]), 'xlsx')).rejects.toThrow(/32,767.*"text".*CSV/);
});
