'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { useView } from '../ui/use-view.ts';
import { HistoryDownloads } from './history-downloads.tsx';
import { EXTENT, HistoryFilters } from './history-filters.tsx';
import { LeftLines } from './left-lines.tsx';
import { LoadList } from './load-list.tsx';
import { Overview } from './overview.tsx';
import { presetsOf } from './periods.ts';
import { useFilter } from './question.ts';

const HISTORY_EXTENT = graphql(
  `
  query HistoryExtent($teamId: ID!) {
    node(id: $teamId) { __typename ... on Team { today historyExtent { ...Extent } } }
  }
`,
  [EXTENT],
);

const TABS = { overview: 'Overview', loads: 'Loads', left: 'Left behind' };
const CONTENTS = { overview: Overview, loads: LoadList, left: LeftLines };
const HEADING = { title: 'History', note: 'How full the approved loads ran, what they cost, and what they left.' };

export function HistoryPage(): ReactNode {
  const reading = useData(HISTORY_EXTENT, { teamId: useTeam().id });
  const team = reading.data && nodeOf(reading.data, 'Team');
  if (team?.historyExtent) return <History today={team.today} extent={team.historyExtent} />;
  const toPlans = (
    <Link href="/plans" className="button primary">
      Go to the plans
    </Link>
  );
  return (
    <Page {...HEADING}>
      <Loaded from={reading}>
        {() => (
          <Empty
            title="No approved loads yet"
            note="A plan counts here once one of its versions is approved."
            actions={toPlans}
          />
        )}
      </Loaded>
    </Page>
  );
}

function History({ today, extent }: { today: string; extent: ResultOf<typeof EXTENT> }): ReactNode {
  const view = useView();
  const presets = presetsOf(today, extent);
  const [usual] = Object.values(presets);
  const [from, to] = [view.date('from') ?? usual.from, view.date('to') ?? usual.to];
  const question = { teamId: useTeam().id, from, to, filter: useFilter() };
  const tab = view.choice('tab', TABS);
  const Content = CONTENTS[tab];
  return (
    <Page {...HEADING} actions={<HistoryDownloads question={question} tab={tab} />}>
      <HistoryFilters question={question} extent={extent} presets={presets} />
      <Tabs label="History" tabs={TABS} clears={['sort', 'direction', 'reason', 'shipmentId']} />
      {from > to ? (
        <Empty title="The first date is after the last" note="Change one of them." />
      ) : (
        <Content question={question} />
      )}
    </Page>
  );
}
