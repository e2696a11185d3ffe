// Times the reading of a long packing list. docs/sheets.md gives the command.
import { readShipments } from '../src/read-shipments.ts';
import { workbook } from '../test-support/sheet-files.ts';

const ROWS = 50_000;
const HEADINGS = [
  'Item No.',
  'Description',
  'Customer',
  'CTNS',
  'G.W./CTN (kg)',
  'Total G.W. (kg)',
  'Size (cm)',
  'Due',
];

const rows = [
  HEADINGS,
  ...Array.from({ length: ROWS }, (_, index) => {
    const [cartons, kg] = [(index % 9) + 1, 5 + (index % 977) / 4];
    const [size, due] = [`${40 + (index % 50)}x40x${30 + (index % 31)}`, `2030-03-${10 + (index % 20)}`];
    return [`R-${index}`, `Article ${index}`, `Müller ${index % 40}`, cartons, kg, cartons * kg, size, due];
  }),
];
const files = { CSV: Buffer.from(rows.join('\n')), XLSX: workbook('xlsx', { List: { rows } }) };

for (const [format, bytes] of Object.entries(files)) {
  const start = performance.now();
  const { shipments, errors } = readShipments(bytes);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${format}: ${shipments.length} shipments and ${errors.length} errors in ${seconds} s`);
}
