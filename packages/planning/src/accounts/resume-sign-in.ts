import { type Database, PREPARED, Prisma, type Team } from '@loadwright/db';
import type { Session } from '../access/session.ts';

/** A sign-in whose cookie has been verified. */
export interface StoredSignIn {
  id: string;
  userId: string;
  expiresAt: Date;
}

const TEAM_COLUMNS: Record<keyof Team, string> = {
  id: 'id::text',
  name: 'name',
  unitSystem: 'unit_system::text',
  currency: 'currency',
  timeZone: 'time_zone',
  requiredApprovals: 'required_approvals',
  allowSelfApproval: 'allow_self_approval',
  demo: 'demo',
  createdAt: 'created_at',
};
const TEAM = Prisma.raw(
  Object.entries(TEAM_COLUMNS)
    .map(([field, column]) => `teams.${column} AS "${field}"`)
    .join(),
);

/** Undefined when it has ended, or has been renewed. The teams come with it, since nearly every query begins with them. */
export async function resumeSignIn(
  db: Database,
  { id, userId, expiresAt }: StoredSignIn,
): Promise<Session | undefined> {
  const readAt = performance.now();
  const rows = await db.$queryRaw<(Team | { id: null })[]>`${PREPARED}
    SELECT ${TEAM} FROM sessions LEFT JOIN members USING (user_id) LEFT JOIN teams ON teams.id = team_id
    WHERE sessions.id = ${id}::uuid AND expires_at = ${expiresAt} AND expires_at > now()`;
  if (rows.length === 0) return undefined;
  return { db, userId, knownTeams: { teams: rows.filter((row) => row.id !== null), readAt } };
}
