import type { Prisma, Role, Transaction } from '@loadwright/db';
import { inTurn } from './in-turn.ts';
import { refuse } from './refusal.ts';
import { includesRole, roleIn, type Session, signedInUserId } from './session.ts';

/** One transaction of one person in one team. */
export interface Work {
  tx: Transaction;
  teamId: string;
  userId: string;
  /** The token that they act through, for the audit log. */
  apiTokenId?: string;
}

const teamOnly = { teamId: true } as const;
const OWNERS = {
  team: async (_: Transaction, id: string) => ({ teamId: id }),
  member: (tx: Transaction, id: string) => tx.member.findUnique({ where: { id }, select: teamOnly }),
  apiToken: (tx: Transaction, id: string) => tx.apiToken.findUnique({ where: { id }, select: teamOnly }),
  invitation: (tx: Transaction, id: string) => tx.invitation.findUnique({ where: { id }, select: teamOnly }),
  shipment: (tx: Transaction, id: string) => tx.shipment.findUnique({ where: { id }, select: teamOnly }),
  vehicle: (tx: Transaction, id: string) => tx.vehicle.findUnique({ where: { id }, select: teamOnly }),
  plan: (tx: Transaction, id: string) => tx.plan.findUnique({ where: { id }, select: teamOnly }),
  run: (tx: Transaction, id: string) => tx.run.findUnique({ where: { id }, select: teamOnly }),
  version: (tx: Transaction, id: string) => tx.planVersion.findUnique({ where: { id }, select: teamOnly }),
};

/** The record that a use case acts on. Its input names it as `<kind>Id`. */
export type Subject = [kind: keyof typeof OWNERS, id: string];

/**
 * Runs a change in one transaction, once the caller is known to have `role` in the subject's team.
 * A team's changes take turns, so whatever `change` reads stays true until it commits.
 */
export async function act<T>(
  session: Session,
  role: Role,
  subject: Subject,
  change: (work: Work) => Promise<T>,
): Promise<T> {
  const userId = signedInUserId(session);
  // Before the wait, so that an outsider cannot hold up a team; and after it, in case the role has just gone.
  const teamId = await authorise(session.db, session, role, subject);
  return inTurn(teamId, () =>
    session.db.$transaction(async (tx) => {
      await lockTeam(tx, teamId);
      await authorise(tx, session, role, ['team', teamId]);
      const work = { tx, teamId, userId, apiTokenId: session.apiToken?.id };
      return session.aroundChange ? session.aroundChange(tx, () => change(work)) : change(work);
    }),
  );
}

/** For a caller with costly work to do before it reaches the use case. Gives the id of the subject's team. */
export async function requireRole(session: Session, role: Role, subject: Subject): Promise<string> {
  signedInUserId(session);
  return authorise(session.db, session, role, subject);
}

export async function lockTeam(tx: Transaction, teamId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM teams WHERE id = ${teamId}::uuid FOR NO KEY UPDATE`;
}

export interface Happening {
  /** The kind of record, then what was done: `version.approved`. */
  action: string;
  subjectId: string;
  planId?: string;
  details?: Prisma.InputJsonObject;
}

export async function audit({ tx, teamId, userId, apiTokenId }: Work, happening: Happening): Promise<void> {
  await tx.auditEvent.create({ data: { teamId, actorId: userId, apiTokenId, ...happening }, select: { id: true } });
}

async function authorise(tx: Transaction, session: Session, role: Role, [kind, id]: Subject): Promise<string> {
  const owner = await OWNERS[kind](tx, id);
  const held = owner && (await roleIn(session, owner.teamId, tx));
  // To an outsider, another team's record looks the same as none.
  if (!owner || !held)
    refuse('NOT_FOUND', `There is no such ${kind === 'apiToken' ? 'API token' : kind}.`, [`${kind}Id`]);
  if (!includesRole(held, role)) {
    const yours = session.apiToken ? 'this token acts as' : 'yours is';
    refuse('FORBIDDEN', `This takes the ${role.toLowerCase()} role, and ${yours} ${held.toLowerCase()}.`);
  }
  return owner.teamId;
}
