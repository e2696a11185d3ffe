import type { ReactNode } from 'react';
import { DownloadMenu, type Offer } from '../downloads/download-menu.tsx';
import { useView } from '../ui/use-view.ts';
import { GROUPINGS } from './breakdown.tsx';
import { useLeftFilter } from './left-lines.tsx';
import { downloadPath, type Question } from './question.ts';

/** What the tab shows, with its filters, on all its pages. */
export function HistoryDownloads({
  question,
  tab,
}: {
  question: Question;
  tab: 'overview' | 'loads' | 'left';
}): ReactNode {
  const groupBy = useView().choice('by', GROUPINGS);
  const files = {
    overview: ['history', `The figures by ${GROUPINGS[groupBy].toLowerCase()}, and their total`, { groupBy }],
    loads: ['history/loads', 'Every load that matches', {}],
    left: ['history/left-behind', 'Every line that matches', useLeftFilter()],
  } as const;
  const [file, note, own] = files[tab];
  const offers: Offer[] = [
    { label: 'Excel workbook', note, path: downloadPath(question, `${file}.xlsx`, own) },
    { label: 'CSV', note: 'The same, in metric units', path: downloadPath(question, `${file}.csv`, own) },
  ];
  return <DownloadMenu label="Export" offers={offers} />;
}
