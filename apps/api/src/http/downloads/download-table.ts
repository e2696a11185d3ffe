import { auditLog } from './audit-log.ts';
import type { Download, DownloadFormat } from './download.ts';
import { carriedLoadsDownload, historyDownload, leftBehindDownload } from './history.ts';
import { shipmentsDownload, templateDownload, vehiclesDownload } from './lists.ts';
import { problemDownload, versionDownload } from './version.ts';

export interface DownloadRoute {
  /** Below `/downloads`, with its ending: `/versions/:id.pdf`. */
  path: string;
  format: DownloadFormat;
  download: Download<DownloadFormat>;
}

function routes<Format extends DownloadFormat>(
  stem: string,
  formats: Format[],
  download: Download<NoInfer<Format>>,
): DownloadRoute[] {
  return formats.map((format) => ({
    path: `${stem}.${format}`,
    format,
    download: download as Download<DownloadFormat>,
  }));
}

/** Every download. The permission matrix has a row for each. */
export const DOWNLOADS: DownloadRoute[] = [
  ...routes('/versions/:id', ['pdf', 'xlsx', 'csv', 'json'], versionDownload),
  ...routes('/versions/:id/problem', ['json'], problemDownload),
  ...routes('/teams/:id/audit-log', ['xlsx', 'csv'], auditLog),
  ...routes('/teams/:id/history', ['xlsx', 'csv'], historyDownload),
  ...routes('/teams/:id/history/loads', ['xlsx', 'csv'], carriedLoadsDownload),
  ...routes('/teams/:id/history/left-behind', ['xlsx', 'csv'], leftBehindDownload),
  ...routes('/teams/:id/shipments', ['xlsx', 'csv', 'json'], shipmentsDownload),
  ...routes('/teams/:id/vehicles', ['xlsx', 'csv', 'json'], vehiclesDownload),
  ...routes('/templates/shipments', ['xlsx', 'csv'], templateDownload('shipments')),
  ...routes('/templates/vehicles', ['xlsx', 'csv'], templateDownload('vehicles')),
];
