import { exportShipments, exportVehicles, type ShipmentFilter } from '@loadwright/planning';
import { type ListFormat, type TableFormat, writeShipments, writeTemplate, writeVehicles } from '@loadwright/sheets';
import { type Download, readableRecord } from './download.ts';
import { flag, idOf, list, parametersOf, type Reader, text } from './parameters.ts';

const SHIPMENT_FILTERS: Record<keyof ShipmentFilter, Reader> = {
  search: text,
  states: list,
  batchId: idOf('Batch'),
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
  const pages = exportShipments(session, team, parametersOf(query, SHIPMENT_FILTERS));
  return { name: `${team.name} shipments`, bytes: await writeShipments(pages, format) };
};

export const vehiclesDownload: Download<ListFormat> = async ({ session, id, format, query }) => {
  const team = await readableRecord(session, 'Team', id);
  const pages = exportVehicles(session, team, parametersOf(query, { search: text, archived: flag }));
  return { name: `${team.name} vehicles`, bytes: await writeVehicles(pages, format) };
};

export const templateDownload =
  (kind: 'shipments' | 'vehicles'): Download<TableFormat> =>
  async ({ format }) => ({ name: `${kind} template`, bytes: await writeTemplate(kind, format) });
