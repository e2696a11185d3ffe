'use client';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { daysFromToday } from '../format/dates.ts';
import { decimal, percent } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { DayFilter } from '../ui/day-filter.tsx';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Filter, Table } from '../ui/list-controls.tsx';
import { Meter, Stats } from '../ui/meter.tsx';
import { useView } from '../ui/use-view.ts';

const HISTORY = graphql(`
  query History($teamId: ID!, $from: Date!, $to: Date!, $groupBy: UtilisationGrouping!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        total: utilisationTotal(from: $from, to: $to) { loadCount weightKg volumeM3 weightUtilisation volumeUtilisation }
        rows: utilisation(from: $from, to: $to, groupBy: $groupBy) {
          label loadCount weightKg volumeM3 weightUtilisation volumeUtilisation
        }
      }
    }
  }
`);

const GROUPINGS = { DAY: 'By day', WEEK: 'By week', MONTH: 'By month', VEHICLE: 'By vehicle' };
const DAYS_EACH_WAY = 90;

export function HistoryPage(): ReactNode {
  const view = useView();
  const { weight, volume } = useUnits();
  const from = view.get('from') ?? daysFromToday(-DAYS_EACH_WAY);
  const to = view.get('to') ?? daysFromToday(DAYS_EACH_WAY);
  const groupBy = view.choice('by', GROUPINGS);
  const history = useData(HISTORY, { teamId: useTeam().id, from, to, groupBy });
  const head = (
    <>
      <th>{GROUPINGS[groupBy]}</th>
      <th className="w-1/4">Full by weight</th>
      <th className="w-1/4">Full by volume</th>
      <th className="figure">Loads</th>
      <th className="figure">Weight</th>
      <th className="figure">Volume</th>
    </>
  );
  return (
    <Page
      title="History"
      note="How full the vehicles of approved plans were: summed load over summed capacity, by departure date."
    >
      <div className="flex flex-wrap items-center gap-2">
        <DayFilter name="from" label="From" value={from} />
        <DayFilter name="to" label="To" value={to} />
        <Filter name="by" label="Group" options={GROUPINGS} />
      </div>
      <Loaded from={history}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team?.rows.length)
            return (
              <Empty
                title="No approved loads in this period"
                note={
                  from > to
                    ? 'The first date is after the last.'
                    : 'A plan counts here once one of its versions is approved.'
                }
                actions={
                  <Link href="/plans" className="button">
                    Go to the plans
                  </Link>
                }
              />
            );
          const { total, rows } = team;
          return (
            <>
              <div className="card p-4">
                <Stats
                  figures={{
                    'Full by weight': percent(total.weightUtilisation),
                    'Full by volume': percent(total.volumeUtilisation),
                    Loads: decimal(total.loadCount),
                    Weight: weight(total.weightKg),
                    Volume: volume(total.volumeM3),
                  }}
                />
              </div>
              <div className="card">
                <Table label="utilisation" head={head}>
                  {rows.map((row) => (
                    <tr key={Object.values(row).join()}>
                      <td className="min-w-28 tabular-nums">{row.label}</td>
                      <td>
                        <Meter fraction={row.weightUtilisation} />
                      </td>
                      <td>
                        <Meter fraction={row.volumeUtilisation} />
                      </td>
                      <td className="figure">{decimal(row.loadCount)}</td>
                      <td className="figure">{weight(row.weightKg)}</td>
                      <td className="figure">{volume(row.volumeM3)}</td>
                    </tr>
                  ))}
                </Table>
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
