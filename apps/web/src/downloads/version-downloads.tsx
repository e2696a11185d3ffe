import type { ReactNode } from 'react';
import { DownloadMenu } from './download-menu.tsx';

export function VersionDownloads({ versionId }: { versionId: string }): ReactNode {
  const version = `versions/${versionId}`;
  return (
    <DownloadMenu
      offers={[
        { label: 'Loading list (PDF)', note: 'For the dock, with tick boxes', path: `${version}.pdf` },
        { label: 'Excel workbook', note: 'Cargo, vehicles and what is left behind', path: `${version}.xlsx` },
        { label: 'CSV', note: 'A row for each line, for other systems', path: `${version}.csv` },
        { label: 'Plan (JSON)', note: 'In the solver’s plan format', path: `${version}.json` },
        { label: 'Problem (JSON)', note: 'To solve again with loadwright solve', path: `${version}/problem.json` },
      ]}
    />
  );
}
