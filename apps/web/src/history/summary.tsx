import type { ReactNode } from 'react';
import { counted, percent } from '../format/figures.ts';
import { Link } from '../ui/link.tsx';
import { Change } from './change.tsx';
import { type MeasureKey, shown, useMeasures } from './measures.ts';
import { type Period, spanOf } from './periods.ts';
import { type Figures, historyUrl, type Question } from './question.ts';

interface SummaryProps {
  question: Question;
  total: Figures & { costedLoadCount: number };
  previous: (Period & { total: Figures }) | null;
}

const SORTS: Partial<Record<MeasureKey, string>> = {
  weightUtilisation: 'WEIGHT_UTILISATION',
  volumeUtilisation: 'VOLUME_UTILISATION',
};

export function Summary({ question, total, previous }: SummaryProps): ReactNode {
  const measures = useMeasures();
  const before = previous?.total.loadCount ? previous.total : undefined;
  const { destination, customer } = question.filter;
  const uncosted = total.loadCount - total.costedLoadCount;
  const notes = [
    previous &&
      (before ? `Changes are against ${spanOf(previous)}.` : `The period before, ${spanOf(previous)}, had no loads.`),
    (destination ?? customer) !== undefined && 'Of a shared load, only this share of its cargo and cost counts.',
    total.cost !== null && uncosted > 0 && `The costs leave out ${counted(uncosted, 'load')} on vehicles without one.`,
  ];
  return (
    <section className="card overflow-hidden" aria-label="Summary">
      <div className="px-4 py-3">
        <h2 className="text-lg font-semibold tracking-tight">
          {counted(total.loadCount, 'load')}, {percent(total.weightUtilisation)} full by weight and{' '}
          {percent(total.volumeUtilisation)} by volume.
        </h2>
        <p className="text-muted">{notes.filter(Boolean).join(' ')}</p>
      </div>
      <ul className="-ml-px grid grid-cols-2 sm:grid-cols-4">
        {(Object.keys(measures) as MeasureKey[]).map((key) => (
          <li key={key} className="grid border-l border-t border-line">
            <Link
              href={historyUrl(question, { tab: 'loads', sort: SORTS[key] })}
              className="min-w-0 px-4 py-2.5 -outline-offset-2 hover:bg-well"
            >
              <span className="block text-xs text-muted">{measures[key].label}</span>
              <span className="flex flex-wrap items-baseline gap-x-2">
                <span className="text-lg font-semibold tabular-nums">{shown(measures[key], total[key])}</span>
                <Change measure={measures[key]} now={total[key]} before={before?.[key]} />
              </span>
              {before && (
                <span className="block text-xs text-muted tabular-nums">was {shown(measures[key], before[key])}</span>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
