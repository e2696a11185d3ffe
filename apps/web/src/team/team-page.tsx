'use client';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { moment } from '../format/dates.ts';
import { spelt } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Badge } from '../ui/badge.tsx';
import { Loaded, Page, Section } from '../ui/layout.tsx';
import { Table } from '../ui/list-controls.tsx';
import { Faults } from '../ui/notice.tsx';
import { Categories } from './categories.tsx';
import { InviteButton } from './invite-button.tsx';
import { Settings } from './settings.tsx';

const TEAM = graphql(`
  query Team($teamId: ID!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        requiredApprovals allowSelfApproval
        incompatibleCategories { first second }
        members { id role user { name email } }
        pendingInvitations { id email role expiresAt }
      }
    }
  }
`);
const REVOKE = graphql(`
  mutation RevokeInvitation($input: InvitationRevokeInput!) {
    result: invitationRevoke(input: $input) { userErrors { code field message } }
  }
`);

export function TeamPage(): ReactNode {
  const { id: teamId, name, may } = useTeam();
  const reading = useData(TEAM, { teamId });
  const revoke = useAction(REVOKE);
  const head = (
    <>
      <th>Name</th>
      <th>Email</th>
      <th>Role</th>
    </>
  );
  return (
    <Page
      title="Team"
      note={name}
      actions={
        <Link href="/new-team" className="button">
          Start another team
        </Link>
      }
    >
      <Loaded from={reading}>
        {(data) => {
          const team = nodeOf(data, 'Team');
          if (!team) return null;
          return (
            <>
              <Section title="People" actions={may('ADMIN') && <InviteButton />}>
                <Faults faults={revoke.faults} />
                <Table label="people" head={head}>
                  {team.members.map(({ id, role, user }) => (
                    <tr key={id}>
                      <td className="font-medium">{user.name}</td>
                      <td>{user.email}</td>
                      <td>{spelt(role)}</td>
                    </tr>
                  ))}
                  {team.pendingInvitations.map(({ id, email, role, expiresAt }) => (
                    <tr key={id}>
                      <td className="space-x-2">
                        <Badge tone="warn">Invited until {moment(expiresAt)}</Badge>
                        <button type="button" className="link" onClick={() => revoke.run({ invitationId: id })}>
                          Take back
                        </button>
                      </td>
                      <td>{email}</td>
                      <td>{spelt(role)}</td>
                    </tr>
                  ))}
                </Table>
              </Section>
              <Categories stored={team.incompatibleCategories} />
              <Settings policy={team} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
