import type * as rows from '@loadwright/db';
import { managedTokens } from '../tokens/api-tokens.ts';
import { ownTeams, type Session } from './session.ts';

/** Everything that can be fetched by its id. */
export interface Records {
  User: rows.User;
  Team: rows.Team;
  Member: rows.Member;
  Invitation: rows.Invitation;
  ApiToken: rows.ApiToken;
  Batch: rows.Batch;
  Shipment: rows.Shipment;
  Vehicle: rows.Vehicle;
  Plan: rows.Plan;
  Run: rows.Run;
  PlanVersion: rows.PlanVersion;
  Load: rows.Load;
}
export type RecordKind = keyof Records;

/**
 * Those of the records that the session may read, in no order. A caller that has just read `readableTeams` passes them,
 * which spares each statement a join.
 */
export function findRecords<Kind extends RecordKind>(
  session: Session,
  kind: Kind,
  ids: string[],
  teams?: rows.Team[],
): Promise<Records[Kind][]> {
  const { db, userId } = session;
  if (userId === null) return Promise.resolve([]);
  const id = { in: ids };
  const team = ownTeams(session);
  const where = teams ? { id, teamId: { in: teams.map(({ id }) => id) } } : { id, team };
  const finders: { [K in RecordKind]: () => Promise<Records[K][]> } = {
    User: () =>
      ids.every((one) => one === userId)
        ? findNamedUsers(session, ids)
        : db.user.findMany({ where: { id, OR: [{ id: userId }, { memberships: { some: { team } } }] } }),
    Team: async () =>
      teams?.filter((one) => ids.includes(one.id)) ?? db.team.findMany({ where: { AND: [{ id }, team] } }),
    Member: () => db.member.findMany({ where }),
    Invitation: () => db.invitation.findMany({ where: { id, team: ownTeams(session, 'ADMIN') } }),
    ApiToken: () => db.apiToken.findMany({ where: { id, ...managedTokens(session) } }),
    Batch: () => db.batch.findMany({ where }),
    Shipment: () => db.shipment.findMany({ where }),
    Vehicle: () => db.vehicle.findMany({ where }),
    Plan: () => db.plan.findMany({ where }),
    Run: () => db.run.findMany({ where }),
    PlanVersion: () => db.planVersion.findMany({ where }),
    Load: () => db.load.findMany({ where: teams ? where : { id, version: { team } } }),
  };
  return finders[kind]();
}

/** Oldest first. */
export function readableTeams(session: Session): Promise<rows.Team[]> {
  return session.db.team.findMany({ where: ownTeams(session), orderBy: { id: 'asc' } });
}

/** So that a caller who holds back a request's body cannot keep a team that they have left meanwhile. */
const RECENT_MS = 1000;

/** The readable teams as they were when the request arrived, in no order. */
export async function recentTeams(session: Session): Promise<rows.Team[]> {
  const known = session.knownTeams;
  return known && performance.now() - known.readAt < RECENT_MS ? known.teams : readableTeams(session);
}

/** The people whom a readable record names. They may since have left its team. */
export function findNamedUsers({ db }: Session, ids: string[]): Promise<rows.User[]> {
  return db.user.findMany({ where: { id: { in: ids } } });
}
