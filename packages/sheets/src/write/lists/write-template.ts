import { type FieldFacts, SHIPMENT_FIELDS, VEHICLE_FIELDS } from '../../fields/catalogue.ts';
import type { Table, TableFormat } from '../table.ts';
import { writeCsv } from '../write-csv.ts';
import { writeXlsx } from '../write-xlsx.ts';
import { TEMPLATES } from './templates.ts';

const LISTS: Record<keyof typeof TEMPLATES, [name: string, fields: Record<string, FieldFacts>]> = {
  shipments: ['Shipments', SHIPMENT_FIELDS],
  vehicles: ['Vehicles', VEHICLE_FIELDS],
};
const GENERAL_ADVICE = [
  ['Example rows', 'Overwrite or delete both. Columns that are not required can be deleted too.'],
  ['Other units', 'Change the unit at the end of a heading: kg to lb or t, m3 to ft3 or l, m to cm, mm or in.'],
];

/** A list to fill in, with two example rows. A workbook has a second sheet that explains each column. */
export function writeTemplate(list: keyof typeof TEMPLATES, format: TableFormat): Promise<Uint8Array> {
  const [name, fields] = LISTS[list];
  const entries = Object.entries(TEMPLATES[list]).map(([field, [advice, ...examples]]) => ({
    ...fields[field],
    advice,
    examples,
  }));
  const table: Table = {
    name,
    columns: entries.map(({ heading, kind }) => ({ heading, typedAsText: kind === 'text' || kind === 'list' })),
    pages: [[0, 1].map((row) => entries.map(({ examples }) => examples[row]))],
  };
  const guide: Table = {
    name: 'How to fill it in',
    columns: [{ heading: 'Topic' }, { heading: 'Advice', width: 100 }],
    pages: [GENERAL_ADVICE, entries.map(({ heading, advice }) => [heading, advice])],
  };
  return format === 'csv' ? writeCsv(table) : writeXlsx([table, guide]);
}
