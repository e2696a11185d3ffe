import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { daysAfter } from '../format/dates.ts';
import { counted, percent } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { useToday } from '../shell/session.ts';
import { monthName, monthOf } from './days.ts';
import { Panel } from './panel.tsx';

export const MONTH_TOTAL = graphql(`
  fragment MonthTotal on UtilisationRow { loadCount weightKg volumeM3 weightUtilisation volumeUtilisation }
`);

type Total = ResultOf<typeof MONTH_TOTAL>;

const MEASURES = [
  ['weightUtilisation', 'By weight'],
  ['volumeUtilisation', 'By volume'],
] as const;

export function ThisMonth({ total, before }: { total: Total; before: Total }): ReactNode {
  const { from, to } = monthOf(useToday());
  const { weight, volume } = useUnits();
  const more = { href: `/history?from=${from}&to=${to}`, label: 'Open history' };
  return (
    <Panel title={`Utilisation in ${monthName(from)}`} more={more}>
      {total.loadCount === 0 ? (
        <p className="border-t border-line px-4 py-5 text-muted">No plan of this month is approved yet.</p>
      ) : (
        <div className="space-y-3 border-t border-line p-4">
          <dl className="grid grid-cols-2 gap-6">
            {MEASURES.map(([key, label]) => (
              <div key={key}>
                <dt className="text-xs text-muted">{label}</dt>
                <dd className="space-y-1.5">
                  <p className="text-2xl font-semibold tracking-tight tabular-nums">{percent(total[key])}</p>
                  <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-well">
                    <div className="h-full bg-accent" style={{ width: `${total[key] * 100}%` }} />
                  </div>
                  {before.loadCount > 0 && (
                    <p className="text-xs text-muted">
                      {percent(before[key])} in {monthName(daysAfter(from, -1))}
                    </p>
                  )}
                </dd>
              </div>
            ))}
          </dl>
          <p className="text-xs text-muted">
            {counted(total.loadCount, 'load')} approved or dispatched: {weight(total.weightKg)} and{' '}
            {volume(Math.round(total.volumeM3 * 10) / 10)}.
          </p>
        </div>
      )}
    </Panel>
  );
}
