import { CFB } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { linesOf, workbook } from '../../test-support/sheet-files.ts';
import { readShipments } from '../index.ts';

const [MUL_RK, MUL_BLANK] = [0xbd, 0xbe];
const END_OF_SHEET_BYTES = 4;

/** A list of one shipment, above 4,000 rows of 256 cells each. */
function withRuns(type, bytesPerCell) {
  const rows = [
    ['Ref', 'kg', 'CBM'],
    ['A', 100, 1],
  ];
  const records = Buffer.from(
    CFB.find(CFB.read(workbook('xls', { S: { rows } }), { type: 'buffer' }), 'Workbook').content,
  );
  const runs = Array.from({ length: 4000 }, (_, row) => {
    const run = Buffer.alloc(10 + 256 * bytesPerCell);
    for (const [place, word] of [type, run.length - 4, row + 2].entries()) run.writeUInt16LE(word, place * 2);
    run.writeUInt16LE(255, run.length - 2);
    return run;
  });
  const file = CFB.utils.cfb_new();
  const [start, end] = [records.subarray(0, -END_OF_SHEET_BYTES), records.subarray(-END_OF_SHEET_BYTES)];
  CFB.utils.cfb_add(file, 'Workbook', Buffer.concat([start, ...runs, end]));
  return CFB.write(file, { type: 'buffer' });
}

test('a million cells that are only formatted do not count', () => {
  expect(linesOf(readShipments(withRuns(MUL_BLANK, 2)))).toEqual(['A 100 1 1']);
});

test('a million filled cells are refused before they are built', () => {
  expect(readShipments(withRuns(MUL_RK, 6)).errors).toMatchObject([
    { message: expect.stringContaining('the limit for an .xls file is 1,000,000') },
  ]);
});
