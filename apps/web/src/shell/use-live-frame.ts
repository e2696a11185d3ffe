import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent } from 'react';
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
  const follow = useEffectEvent((team: Team) => {
    const fields = Object.keys(team) as (keyof Team)[];
    if (fields.some((field) => team[field] !== shown[field])) readSessionAgain(client);
  });
  useEffect(() => inbox && follow(inbox.team), [inbox]);
  return inbox ? inbox.unreadCount + inbox.waiting.length : 0;
}
