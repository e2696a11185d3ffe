'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { useLiveScreen } from '../api/use-live.ts';
import { describeEvent } from '../audit/describe-event.ts';
import { moment } from '../format/dates.ts';
import { counted } from '../format/figures.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { useTeam } from '../shell/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Empty, Loaded, Page, Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { Pager } from '../ui/list-controls.tsx';
import { Faults } from '../ui/notice.tsx';
import { useView } from '../ui/use-view.ts';
import { SUBMITTED_VERSION, SubmittedVersions } from './submitted-versions.tsx';

const NEWS = graphql(`
  fragment News on Inbox {
    unreadCount
    notifications(after: $after) {
      totalCount
      pageInfo { hasNextPage endCursor }
      nodes { id action comment read createdAt actor { name } version { number plan { id name } } }
    }
  }
`);
const INBOX = graphql(
  `
  query Inbox($teamId: ID!, $after: String) {
    node(id: $teamId) {
      __typename
      ... on Team { inbox { waiting { ...SubmittedVersion } submitted { ...SubmittedVersion } ...News } }
    }
  }
`,
  [SUBMITTED_VERSION, NEWS],
);
const MARK_READ = graphql(`
  mutation MarkRead($input: InboxMarkReadInput!) { result: inboxMarkRead(input: $input) { userErrors { code field message } } }
`);

export function InboxPage(): ReactNode {
  const { id: teamId } = useTeam();
  const reading = useData(INBOX, { teamId, after: useView().get('after') });
  useLiveScreen(teamId);
  const allPlans = (
    <Link href="/plans" className="button">
      All plans
    </Link>
  );
  return (
    <Page title="Inbox" note="What waits for you, and what became of your versions.">
      <Loaded from={reading}>
        {(data) => {
          const inbox = nodeOf(data, 'Team')?.inbox;
          if (!inbox) return null;
          const { waiting, submitted, notifications } = inbox;
          if (waiting.length + submitted.length + notifications.totalCount === 0)
            return (
              <Empty
                title="Nothing waits for you"
                note="Versions that need your approval appear here, and so do decisions and comments on your own."
                actions={allPlans}
              />
            );
          return (
            <>
              <SubmittedVersions title="Waiting for you" versions={waiting} action="Review" />
              <SubmittedVersions title="Your submissions" versions={submitted} action="Open" />
              {notifications.totalCount > 0 && <News {...inbox} />}
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}

function News({ unreadCount, notifications: { nodes, pageInfo, totalCount } }: ResultOf<typeof NEWS>): ReactNode {
  const { id: teamId } = useTeam();
  const markRead = useAction(MARK_READ);
  const button = unreadCount > 0 && (
    <button type="button" className="link" onClick={() => markRead.run({ teamId, upToId: nodes[0]?.id })}>
      Mark as read
    </button>
  );
  return (
    <Section title="What happened" actions={button}>
      <Faults faults={markRead.faults} />
      <ol>
        {nodes.map(({ id, action, comment, read, createdAt, actor, version: { number, plan } }) => (
          <li key={id} className="justify-between gap-x-6 border-t border-line px-4 py-2.5 sm:flex">
            <div className="min-w-0">
              <p>
                {!read && <Badge tone="accent">New</Badge>} <b className="font-medium">{actor.name}</b>{' '}
                {describeEvent({ action, details: { number } }).deed} of{' '}
                <Link href={planUrl(plan.id, number)} className="link">
                  {plan.name}
                </Link>
              </p>
              {comment && <p className="line-clamp-3 text-muted">“{comment}”</p>}
            </div>
            <time dateTime={createdAt} className="shrink-0 text-muted tabular-nums">
              {moment(createdAt)}
            </time>
          </li>
        ))}
      </ol>
      <Pager pageInfo={pageInfo}>{counted(totalCount, 'notification')}</Pager>
    </Section>
  );
}
