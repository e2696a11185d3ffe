import type { Table, TableCell, TableFormat } from '../table.ts';
import { writeTable } from '../write-table.ts';

export type ListFormat = TableFormat | 'json';
export type Pages<Entry> = Iterable<Entry[]> | AsyncIterable<Entry[]>;

/** How one kind of record is written. */
export interface ListWriter<Entry> extends Omit<Table, 'pages'> {
  cellsOf(entry: Entry): TableCell[];
  jsonOf(entry: Entry): object;
}

export function writeList<Entry>(
  writer: ListWriter<Entry>,
  pages: Pages<Entry>,
  format: ListFormat,
): Promise<Uint8Array> {
  return format === 'json' ? writeJson(writer, pages) : writeTable(tableOf(writer, pages), format);
}

function tableOf<Entry>({ name, columns, cellsOf }: ListWriter<Entry>, entries: Pages<Entry>): Table {
  async function* pages(): AsyncGenerator<TableCell[][]> {
    for await (const page of entries) yield page.map(cellsOf);
  }
  return { name, columns, pages: pages() };
}

/** `{ "shipments": […] }`, with an entry a line. */
async function writeJson<Entry>({ name, jsonOf }: ListWriter<Entry>, pages: Pages<Entry>): Promise<Uint8Array> {
  const chunks = [Buffer.from(`{\n  "${name.toLowerCase()}": [`)];
  let count = 0;
  for await (const page of pages) {
    const lines = page.map((entry) => `${count++ > 0 ? ',' : ''}\n    ${JSON.stringify(jsonOf(entry))}`);
    chunks.push(Buffer.from(lines.join('')));
  }
  return Buffer.concat([...chunks, Buffer.from('\n  ]\n}\n')]);
}
