'use client';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useTeam } from '../shell/session.ts';
import { Loaded, Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { API_TOKEN, ApiTokens } from './api-tokens.tsx';
import { Categories } from './categories.tsx';
import { INVITATION, Invitations } from './invitations.tsx';
import { MEMBER, Members } from './members.tsx';
import { Settings } from './settings.tsx';

const TEAM = graphql(
  `
  query Team($teamId: ID!) {
    viewer { id }
    node(id: $teamId) {
      __typename
      ... on Team {
        name currency unitSystem timeZone requiredApprovals allowSelfApproval
        incompatibleCategories { first second }
        members { ...TeamMember }
        pendingInvitations { ...TeamInvitation }
        expiredInvitations { ...TeamInvitation }
        apiTokens { ...TeamApiToken }
      }
    }
  }
`,
  [MEMBER, INVITATION, API_TOKEN],
);

export function TeamPage(): ReactNode {
  const { id: teamId, name } = useTeam();
  const reading = useData(TEAM, { teamId });
  const actions = (
    <>
      <Link href="/audit" className="button">
        Audit log
      </Link>
      <Link href="/new-team" className="button">
        Start another team
      </Link>
    </>
  );
  return (
    <Page title="Team" note={name} actions={actions}>
      <Loaded from={reading}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team) return null;
          return (
            <>
              <Members members={team.members} viewerId={data.viewer?.id} />
              <Invitations invitations={[...team.pendingInvitations, ...team.expiredInvitations]} />
              <Settings stored={team} />
              <Categories stored={team.incompatibleCategories} />
              <ApiTokens tokens={team.apiTokens} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
