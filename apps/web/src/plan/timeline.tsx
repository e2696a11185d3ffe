import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { EVENT, EventList } from '../audit/event-list.tsx';
import { counted } from '../format/figures.ts';
import { Loaded, Section } from '../ui/layout.tsx';
import { Pager } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';

const TIMELINE = graphql(
  `
  query Timeline($planId: ID!, $after: String) {
    node(id: $planId) {
      __typename
      ... on Plan {
        auditEvents(after: $after) { totalCount pageInfo { hasNextPage endCursor } edges { cursor node { ...Event } } }
      }
    }
  }
`,
  [EVENT],
);

export function Timeline({ planId }: { planId: string }): ReactNode {
  return (
    <Loaded from={useData(TIMELINE, { planId, after: useView().get('after') })}>
      {(data) => {
        const events = nodeOf(data, 'Plan')?.auditEvents;
        if (!events) return null;
        return (
          <Section title="Timeline">
            <EventList edges={events.edges} />
            <Pager pageInfo={events.pageInfo}>{counted(events.totalCount, 'event')}</Pager>
          </Section>
        );
      }}
    </Loaded>
  );
}
