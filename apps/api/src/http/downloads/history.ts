import {
  allPages,
  GROUPING_NAMES,
  type Grouping,
  type History,
  type HistoryFilter,
  historyOf,
  LOAD_MEASURES,
  listCarriedLoads,
  listLeftBehind,
  periodBefore,
  type Records,
  utilisationRows,
  utilisationTotal,
} from '@loadwright/planning';
import { type TableFormat, writeCarriedLoads, writeHistory, writeLeftBehind } from '@loadwright/sheets';
import { LEFT_BEHIND_REASONS } from '../../schema/history/left-behind.ts';
import { type Download, type DownloadRequest, readableRecord } from './download.ts';
import { exactly, idOf, oneOf, parametersOf, type Reader, text, wholeNumber } from './parameters.ts';

const FILTERS: Record<keyof HistoryFilter, Reader> = {
  vehicleId: idOf('Vehicle'),
  plannerId: idOf('User'),
  destination: exactly,
  customer: exactly,
  fullestBy: oneOf(LOAD_MEASURES),
  minWeightPercent: wholeNumber,
  maxWeightPercent: wholeNumber,
  minVolumePercent: wholeNumber,
  maxVolumePercent: wholeNumber,
};

interface Question<Own> {
  team: Records['Team'];
  history: History;
  /** The parameters that only this download has. */
  own: Partial<Own>;
  /** Of its file. */
  name(what: string): string;
}

async function questionOf<Own>(
  { session, id, query }: DownloadRequest<TableFormat>,
  readers: Record<keyof Own, Reader>,
): Promise<Question<Own>> {
  const team = await readableRecord(session, 'Team', id);
  const given = parametersOf(query, { from: text, to: text, ...FILTERS, ...readers });
  const history = historyOf(team, { ...given, filter: given });
  return { team, history, own: given, name: (what) => `${team.name} ${what} ${history.from} to ${history.to}` };
}

export const historyDownload: Download<TableFormat> = async (request) => {
  const { session, format } = request;
  const { team, history, own, name } = await questionOf<{ groupBy: Grouping }>(request, {
    groupBy: oneOf(GROUPING_NAMES),
  });
  const { groupBy = 'WEEK' } = own;
  const before = periodBefore(history);
  const rows = [...(await utilisationRows(session, history, groupBy)), await utilisationTotal(session, history)];
  if (before) rows.push({ ...(await utilisationTotal(session, { ...history, ...before })), label: 'Period before' });
  return { name: name('history'), bytes: await writeHistory(team, groupBy, rows, format) };
};

export const carriedLoadsDownload: Download<TableFormat> = async (request) => {
  const { team, history, name } = await questionOf(request, {});
  const pages = allPages((page) => listCarriedLoads(request.session, history, ['DEPARTURE_DATE', 'asc'], page));
  return { name: name('loads'), bytes: await writeCarriedLoads(team, pages, request.format) };
};

export const leftBehindDownload: Download<TableFormat> = async (request) => {
  const { team, history, own, name } = await questionOf<{ reason: string; shipmentId: string }>(request, {
    reason: oneOf(Object.keys(LEFT_BEHIND_REASONS)),
    shipmentId: idOf('Shipment'),
  });
  const pages = allPages((page) => listLeftBehind(request.session, history, own, page));
  return { name: name('left behind'), bytes: await writeLeftBehind(team, pages, request.format) };
};
