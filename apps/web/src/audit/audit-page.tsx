'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { DownloadMenu } from '../downloads/download-menu.tsx';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Pager } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { AuditFilters, useAuditFilter } from './audit-filters.tsx';
import { EVENT, EventList } from './event-list.tsx';

const AUDIT_LOG = graphql(
  `
  query AuditLog($teamId: ID!, $filter: AuditEventFilter, $after: String) {
    node(id: $teamId) {
      __typename
      ... on Team {
        timeZone
        auditEvents(filter: $filter, after: $after) {
          totalCount
          pageInfo { hasNextPage endCursor }
          edges { cursor node { ...Event } }
        }
      }
    }
  }
`,
  [EVENT],
);

export function AuditPage(): ReactNode {
  const { id: teamId } = useTeam();
  const filter = useAuditFilter();
  const log = useData(AUDIT_LOG, { teamId, filter, after: useView().get('after') });
  const query = new URLSearchParams(
    Object.entries(filter).flatMap(([key, value]) => (value ? [[key, `${value}`]] : [])),
  );
  const offers = Object.entries({ xlsx: 'Excel workbook', csv: 'CSV file' }).map(([format, label]) => ({
    label,
    note: 'Every event that matches',
    path: `teams/${teamId}/audit-log.${format}?${query}`,
  }));
  const showAll = (
    <Link href="/audit" className="button">
      Show everything
    </Link>
  );
  return (
    <Page
      title="Audit log"
      note="Who did what, and when. Nothing here can be changed."
      actions={<DownloadMenu label="Export" offers={offers} />}
    >
      <AuditFilters />
      <Loaded from={log}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team) return null;
          const { totalCount, pageInfo, edges } = team.auditEvents;
          if (totalCount === 0)
            return <Empty title="No events match" note="Try fewer words, or other filters." actions={showAll} />;
          return (
            <div className="card [&_li:first-child]:border-t-0">
              <EventList edges={edges} timeZone={team.timeZone} withPlans />
              <Pager pageInfo={pageInfo}>
                {counted(totalCount, 'event')}, in {team.timeZone} time
              </Pager>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
