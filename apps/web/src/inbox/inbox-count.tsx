import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { useLive } from '../api/use-live.ts';
import { useTeam } from '../shell/session.ts';

const COUNT = graphql(`
  subscription InboxCount($teamId: ID!) { inboxUpdated(teamId: $teamId) { unreadCount waiting { id } } }
`);

/** What waits for this person, and what they have not read. */
export function InboxCount(): ReactNode {
  const inbox = useLive(COUNT, { teamId: useTeam().id })?.inboxUpdated;
  const count = inbox ? inbox.unreadCount + inbox.waiting.length : 0;
  if (count === 0) return null;
  return (
    <span className="min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 text-on-accent tabular-nums md:ml-auto">
      {count > 99 ? '99+' : count}
    </span>
  );
}
