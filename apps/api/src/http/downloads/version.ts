import { changesSince, exportProblem, exportVersion, versionToday } from '@loadwright/planning';
import { stampOf, writeVersionCsv, writeVersionPdf, writeVersionXlsx } from '@loadwright/sheets';
import { type Download, type DownloadFormat, readableRecord } from './download.ts';
import { planFile } from './plan-file.ts';

const WRITERS = { csv: writeVersionCsv, xlsx: writeVersionXlsx, pdf: writeVersionPdf };

export const versionDownload: Download<DownloadFormat> = async ({ session, id, format }) => {
  const version = await readableRecord(session, 'PlanVersion', id);
  const exported = await exportVersion(session, version);
  // Only an approved list gets loaded, so only its readers need the warning.
  const warned = exported.state === 'APPROVED' && format !== 'json';
  const changes = warned ? await changesSince(versionToday(session.db, version)) : [];
  const byShipment = new Map<string | undefined, string>();
  for (const { shipmentId, message } of changes)
    byShipment.set(shipmentId, `${byShipment.get(shipmentId) ?? ''} ${message}`.trim());
  const lines = exported.lines.map((line) => ({ ...line, change: byShipment.get(line.shipmentId) }));
  const list = { ...exported, lines, changes: changes.map(({ message }) => message) };
  const mark = stampOf(list) === 'DRAFT' ? ' DRAFT' : '';
  return {
    name: `${list.planName} ${list.departureDate} v${list.number}${mark}`,
    bytes:
      format === 'json'
        ? Buffer.from(`${JSON.stringify(planFile(version, exported), null, 2)}\n`)
        : await WRITERS[format](list),
  };
};

export const problemDownload: Download<'json'> = async ({ session, id }) => {
  const version = await readableRecord(session, 'PlanVersion', id);
  const { planName, json } = await exportProblem(session, version);
  return { name: `${planName} v${version.number} problem`, bytes: Buffer.from(`${json}\n`) };
};
