import { describe, expect, test } from 'vitest';
import { linesOf, odsOf, warningsOf, workbook, xlsxOf } from '../../test-support/sheet-files.ts';
import { readShipments, SHEET_LIMITS } from '../index.ts';

const HEAD = ['Ref', 'Weight (kg)', 'CBM'];
const read = (bytes, corrections) => readShipments(Buffer.from(bytes), { corrections });
const formatted = (v, z) => ({ t: 'n', v, z });

describe.each(['xlsx', 'xls', 'ods', 'fods', 'xlml'])('%s', (type) => {
  test('a stored number is never ambiguous, and merged cells count once', () => {
    const rows = [
      [],
      [null, 'Ref', 'Customer', 'Weight (t)', 'CBM'],
      [null, 'A', 'Süd & 北', 1.234, 2],
      [null, 'B'],
      [null, 'C', null, '0,5', 1],
    ];
    const reading = read(
      workbook(type, { Cover: { rows: [['Weights']] }, List: { rows, merges: ['C3:C5', 'D3:D4', 'E3:E4'] } }),
    );
    expect([reading.sheet, linesOf(reading), reading.errors]).toEqual(['List', ['A 1234 2 1', 'C 500 1 1'], []]);
    expect(reading.shipments[1].metadata).toEqual({ row: 5, customer: 'Süd & 北' });
  });

  test('a file that is cut short is refused', () => {
    const bytes = workbook(type, {
      A: { rows: [HEAD, ...Array.from({ length: 200 }, (_, index) => [`R${index}`, 9, 1])] },
    });
    expect(read(bytes.subarray(0, bytes.length * 0.8))).toMatchObject({
      shipments: [],
      errors: [{ message: expect.stringContaining('damaged') }],
    });
  });
});

describe.each(['xlsx', 'xls'])('%s', (type) => {
  test.each([
    [false, 47821],
    [true, 46359],
  ])('formats give zeros, units and dates (1904: %s)', (date1904, serial) => {
    const row = [
      formatted(417, '"PO-"00000'),
      formatted(1.26, '0.0" t"'),
      formatted(1.234, '0'),
      formatted(serial, 'dd/mm/yyyy'),
      serial,
    ];
    const [shipment] = read(workbook(type, { A: { rows: [[...HEAD, 'Ready', 'Due'], row] } }, date1904)).shipments;
    expect(shipment).toMatchObject({ id: 'PO-00417', weightKg: 1260, volumeM3: 1.234 });
    expect(shipment.metadata).toMatchObject({ readyDate: '2030-12-04', dueDate: '2030-12-04' });
  });

  test('an error, or a weight that became a date, is a fault', () => {
    const rows = [HEAD, ['A', { t: 'e', v: 0x17 }, 1], ['B', formatted(47604, 'd-mmm'), 1]];
    expect(read(workbook(type, { A: { rows } })).errors).toMatchObject([
      { row: 2, message: expect.stringContaining('#REF!') },
      { row: 3 },
    ]);
  });

  test('a hidden sheet comes last, and another list is pointed out', () => {
    const bytes = workbook(type, {
      Old: { rows: [HEAD, ['A', 9, 1]], hidden: true },
      New: { rows: [HEAD, ['B', 9, 1]] },
    });
    expect([linesOf(read(bytes)), warningsOf(read(bytes))]).toEqual([
      ['B 9 1 1'],
      expect.stringContaining('"Old" too'),
    ]);
    expect(linesOf(read(bytes, { sheet: 'old' }))).toEqual(['A 9 1 1']);
    expect(read(bytes, { sheet: 'X' }).errors[0].message).toBe('The workbook has no sheet "X". It has "Old", "New".');
  });
});

test('hidden rows are a question', () => {
  const bytes = workbook('xlsx', { A: { rows: [HEAD, ['A', 9, 1], ['B', 8, 1]], hiddenRows: [2] } });
  const { questions, shipments } = read(bytes);
  const answered = questions[0].answers.map(({ correction }) => linesOf(read(bytes, correction)));
  expect([shipments, ...answered]).toEqual([[], ['A 9 1 1', 'B 8 1 1'], ['B 8 1 1']]);
});

test('a merged weight per carton holds for each row that has cartons of its own', () => {
  const rows = [
    ['Ref', 'CTNS', 'kg/CTN', 'CBM/CTN'],
    ['A', 2, 10, 0.1],
    ['B', 3],
  ];
  expect(linesOf(read(workbook('xlsx', { A: { rows, merges: ['C2:C3', 'D2:D3'] } })))).toEqual([
    'A 20 0.2 2',
    'B 30 0.3 3',
  ]);
});

test('a shared carton is as urgent as any article in it, and a second destination is pointed out', () => {
  const rows = [
    ['Ref', 'CTNS', 'Weight (kg)', 'CBM', 'Priority', 'Ready date', 'Due date', 'Destination', 'Customer'],
    ['A', 1, 10, 0.1, 1, '2030-01-02', '2030-01-20', 'Halle'],
    ['B', null, null, null, 5, '2030-01-05', '2030-01-10', 'Erfurt', 'Adler'],
    ['C', null, null, null, 2, '2030-01-03', '2030-01-15', 'Halle'],
  ];
  const reading = read(workbook('xlsx', { A: { rows, merges: ['B2:B4', 'C2:C4', 'D2:D4'] } }));
  expect(reading.shipments).toMatchObject([
    {
      priority: 5,
      destination: 'Halle',
      metadata: { readyDate: '2030-01-05', dueDate: '2030-01-10', customer: 'Adler' },
    },
  ]);
  expect(reading.warnings.filter(({ message }) => message.includes('destination'))).toMatchObject([
    { row: 3, message: 'This row\'s destination is "Erfurt", but its package\'s is "Halle", which was kept.' },
  ]);
});

test('dates that a shared carton cannot meet, or that are none, are left out with a warning', () => {
  const rows = [
    ['Ref', 'CTNS', 'Weight (kg)', 'CBM', 'Ready date', 'Due date'],
    ['A', 1, 10, 0.1, '2030-01-02', '2030-01-05'],
    ['B', null, null, null, '2030-01-08', '2030-01-20'],
    ['C', null, null, null, 'as above'],
  ];
  const { shipments, errors, warnings } = read(workbook('xlsx', { A: { rows, merges: ['B2:B4', 'C2:C4', 'D2:D4'] } }));
  expect([errors, shipments]).toMatchObject([[], [{ metadata: { readyDate: '2030-01-02', dueDate: '2030-01-05' } }]]);
  expect(
    warnings
      .filter(({ message }) => message.endsWith('left out.'))
      .map(({ row }) => row)
      .sort(),
  ).toEqual([3, 4]);
});

test.each([
  ['31-Jan-30', 1],
  ['31.01.30', 1],
  ['31 Jan 2030', 0],
])('the date %s gets %i warnings of a short year', (date, count) => {
  const { warnings } = read(`Ref,Weight (kg),CBM,Due date\nA,100,1,${date}`);
  expect(warnings.filter(({ message }) => message.startsWith('Years have two digits'))).toHaveLength(count);
});

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const XLSX_HEAD = `<row>${HEAD.map(text).join('')}</row>`;
const odsCell = (value, more = '') => `<table:table-cell ${more}><text:p>${value}</text:p></table:table-cell>`;
const odsRow = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
const ODS_HEAD = odsRow(HEAD.map((heading) => odsCell(heading)).join(''));

test('a formula counts by its saved result, and is a fault without one', () => {
  const row = (id, result) => `<row>${text(id)}<c><f>2*3</f>${result}</c><c><v>1</v></c></row>`;
  const reading = read(xlsxOf(`<sheetData>${XLSX_HEAD}${row('A', '<v>6</v>')}${row('B', '<v/>')}</sheetData>`));
  expect([linesOf(reading), reading.errors]).toMatchObject([
    ['A 6 1 1'],
    [{ row: 3, message: expect.stringContaining('no saved result') }],
  ]);
});

test('a web page saved as .xls is read, with its spans and without its end tags', () => {
  const page = `<html><TABLE><tr><th rowspan=2>Ref<th colspan=2>Gewicht (kg)<th rowspan=2>m&sup3;<tr><th>netto<th>brutto
    <tr><td>M&uuml;1<td>1.100<td>1.234,5<td>2</TABLE>`;
  expect(linesOf(read(page))).toEqual(['Mü1 1234.5 2 1']);
});

describe('limits', () => {
  test('vast ranges cost nothing while they are empty', () => {
    const all = 'ref="A1:XFD1048576"';
    const sheet = `<dimension ${all}/><sheetData>${XLSX_HEAD}<row>${text('A') + text(9) + text(1)}</row><row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData><mergeCell ref="D2:XFD1048576"/><hyperlink ${all}/>`;
    const empty = odsRow(
      '<table:table-cell table:number-columns-repeated="16384"/>',
      'table:number-rows-repeated="1048000"',
    );
    const ods = odsOf(ODS_HEAD + empty + odsRow(odsCell('A') + odsCell(9) + odsCell(1)));
    expect([linesOf(read(xlsxOf(sheet))), linesOf(read(ods))]).toEqual([['A 9 1 1'], ['A 9 1 1']]);
  });

  function declaring(size) {
    const bytes = Buffer.from(xlsxOf(' '.repeat(1e6)));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  }

  function looping() {
    const bytes = Buffer.from(workbook('xls', { A: { rows: [HEAD] } }));
    const [directory, table] = [48, 76].map((place) => bytes.readInt32LE(place));
    bytes.writeInt32LE(directory, (table + 1) * 512 + directory * 4);
    return bytes;
  }

  test.each([
    ['an .xls file whose sectors go round in a circle', looping, 'damaged'],
    ['a large file', () => Buffer.alloc(SHEET_LIMITS.fileBytes + 1, 'a'), 'the limit is 25 MB'],
    ['a large workbook', () => declaring(SHEET_LIMITS.unpackedBytes + 1), 'the limit is 150 MB'],
    ['a workbook that lies about its size', () => declaring(100), 'damaged'],
    ['repeated rows', () => odsOf(odsRow(odsCell('x'), 'table:number-rows-repeated="999999999"')), 'too many rows'],
    [
      'repeated columns',
      () => odsOf(odsRow(odsCell('x', 'table:number-columns-repeated="999999999"'))),
      'too many columns',
    ],
    [
      'a long text, repeated',
      () => odsOf(odsRow(odsCell('x'.repeat(1e6)), 'table:number-rows-repeated="999"')),
      'too many characters',
    ],
    ['a wide row', () => `${','.repeat(20_000)}x`, 'too many columns'],
    ['nothing but line breaks', () => `a${'\n'.repeat(2e6)}x`, 'too many rows'],
    ['deep JSON', () => `[{"metadata":${'['.repeat(1e5)}${']'.repeat(1e5)}}]`, 'nested too deeply'],
    [
      'a password',
      () => Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
      'password',
    ],
  ])('%s is refused', (_, bytes, cause) => {
    expect(read(bytes()).errors).toMatchObject([{ row: null, message: expect.stringContaining(cause) }]);
  });
});
