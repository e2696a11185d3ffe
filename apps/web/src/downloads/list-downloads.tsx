import type { ReactNode } from 'react';
import { useTeam } from '../shell/session.ts';
import { DownloadMenu } from './download-menu.tsx';

/** Everything that matches a list's filter, on all its pages. */
export function ListDownloads({ list, filter }: { list: 'shipments' | 'vehicles'; filter: object }): ReactNode {
  const { id } = useTeam();
  const given = Object.entries(filter).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []));
  const path = (format: string): string => `teams/${id}/${list}.${format}?${new URLSearchParams(given)}`;
  return (
    <DownloadMenu
      label="Export"
      offers={[
        { label: 'Excel workbook', note: 'All that match, to edit and import again', path: path('xlsx') },
        { label: 'CSV', note: 'The same columns, as plain text', path: path('csv') },
        { label: 'JSON', note: 'As a problem file lists them', path: path('json') },
      ]}
    />
  );
}
