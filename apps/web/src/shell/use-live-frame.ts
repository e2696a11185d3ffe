import { useApolloClient } from '@apollo/client/react';
import { useEffect } from 'react';
import { graphql } from '../api/graphql.ts';
import { readSessionAgain } from '../api/read-screen.ts';
import { useLive } from '../api/use-live.ts';
import { FRAME_TEAM, type Team, useTeam } from './session.ts';

const FRAME = graphql(
  'subscription Frame($teamId: ID!) { inboxUpdated(teamId: $teamId) { unreadCount waiting { id } team { ...FrameTeam } } }',
  [FRAME_TEAM],
);

/**
 * Follows the team's settings and this person's role, on every page.
 * Gives the number of things that wait for them, or that they have not read.
 */
export function useLiveFrame(): number {
  const client = useApolloClient();
  const shown = useTeam();
  const inbox = useLive(FRAME, { teamId: shown.id })?.inboxUpdated;
  const heard = inbox?.team;
  const fields = Object.keys(heard ?? {}) as (keyof Team)[];
  // As text, so that a session which reads the same again does not set off yet another reading.
  const [now, onScreen] = [heard, shown].map((team) => JSON.stringify(fields.map((field) => team?.[field])));
  useEffect(() => {
    if (now !== onScreen) readSessionAgain(client);
  }, [now, onScreen, client]);
  return inbox ? inbox.unreadCount + inbox.waiting.length : 0;
}
