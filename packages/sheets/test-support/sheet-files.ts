import * as XLSX from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { type Corrections, readShipments, type SheetReading } from '../src/index.ts';

/** Reads text whose lines may be indented. */
export const readText = (text: string, corrections?: Corrections): SheetReading =>
  readShipments(Buffer.from(text.replace(/\n +/g, '\n')), { corrections });

/** Each shipment as "reference weight volume pieces". */
export const linesOf = ({ shipments }: SheetReading): string[] =>
  shipments.map(
    ({ id, weightKg, volumeM3, pieces }) => `${id} ${+weightKg.toFixed(3)} ${+volumeM3.toFixed(4)} ${pieces}`,
  );

export const warningsOf = ({ warnings }: SheetReading): string => warnings.map(({ message }) => message).join('\n');

export interface SheetSpec {
  /** Values, or cells as the spreadsheet library takes them. */
  rows: unknown[][];
  merges?: string[];
  hiddenRows?: number[];
  hidden?: boolean;
}

/** A workbook as another program than ours writes it. */
export function workbook(bookType: XLSX.BookType, sheets: Record<string, SheetSpec>, date1904 = false): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, { rows, merges = [], hiddenRows = [] }] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(structuredClone(rows));
    sheet['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
    sheet['!rows'] = rows.map((_, index) => ({ hidden: hiddenRows.includes(index + 1) }));
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = {
    WBProps: { date1904 },
    Sheets: Object.values(sheets).map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })),
  };
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true });
}

/** An .xlsx file around the content of one worksheet. */
export function xlsxOf(worksheet: string): Uint8Array {
  return zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<Relationships><Relationship Id="r1" Type="x/worksheet" Target="s.xml"/></Relationships>',
    ),
    'xl/s.xml': strToU8(`<worksheet>${worksheet}</worksheet>`),
  });
}

/** An .ods file around the rows of one table. */
export function odsOf(rows: string): Uint8Array {
  return zipSync({
    mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
    'content.xml': strToU8(
      `<office:document-content><table:table table:name="A">${rows}</table:table></office:document-content>`,
    ),
  });
}
