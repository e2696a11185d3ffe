import { exportShipments, exportVehicles, refuse, type ShipmentFilter } from '@loadwright/planning';
import { type ListFormat, type TableFormat, writeShipments, writeTemplate, writeVehicles } from '@loadwright/sheets';
import { recordId } from '../../graphql/ids.ts';
import { type Download, readableRecord } from './download.ts';

type Reader = (text: string) => unknown;

const text: Reader = (value) => value;
/** Anything else is passed on, for the use case to refuse. */
const flag: Reader = (value) => (/^(true|false)$/.test(value) ? value === 'true' : value);

const SHIPMENT_FILTERS: Record<keyof ShipmentFilter, Reader> = {
  search: text,
  states: (value) => value.split(','),
  batchId: (value) => recordId('Batch', value),
  customer: text,
  destination: text,
  group: text,
  category: text,
  mustLoad: flag,
  readyFrom: text,
  readyBy: text,
  dueFrom: text,
  dueBy: text,
};

export const shipmentsDownload: Download<ListFormat> = async ({ session, id, format, query }) => {
  const team = await readableRecord(session, 'Team', id);
  const pages = exportShipments(session, team, filterOf(query, SHIPMENT_FILTERS));
  return { name: `${team.name} shipments`, bytes: await writeShipments(pages, format) };
};

export const vehiclesDownload: Download<ListFormat> = async ({ session, id, format, query }) => {
  const team = await readableRecord(session, 'Team', id);
  const pages = exportVehicles(session, team, filterOf(query, { search: text, archived: flag }));
  return { name: `${team.name} vehicles`, bytes: await writeVehicles(pages, format) };
};

export const templateDownload =
  (list: 'shipments' | 'vehicles'): Download<TableFormat> =>
  async ({ format }) => ({ name: `${list} template`, bytes: await writeTemplate(list, format) });

/** A misspelt filter is refused, because passing over it would hand out more than was asked for. */
function filterOf(query: URLSearchParams, readers: Record<string, Reader>): object {
  const entries = [...new Set(query.keys())].map((name) => {
    if (!Object.hasOwn(readers, name))
      refuse('INVALID', `There is no filter "${name}". Use ${Object.keys(readers).join(', ')}.`);
    const values = query.getAll(name);
    if (values.length > 1 && name !== 'states') refuse('INVALID', `Give the filter "${name}" once.`);
    return [name, values.join() === '' ? undefined : readers[name](values.join())];
  });
  return Object.fromEntries(entries);
}
