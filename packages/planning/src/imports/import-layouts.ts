import type { Prisma } from '@loadwright/db';
import { requireRole, type Work } from '../access/act.ts';
import type { Session } from '../access/session.ts';

/** What to remember for files with the same headings. Null corrections forget what was. */
export interface Layout {
  signature: string;
  corrections: object | null;
}

/** The latest used are kept, because every reading is handed them all. */
const MOST_LAYOUTS = 500;

/** The team's remembered corrections, by signature. */
export async function importLayoutsOf(session: Session, teamId: string): Promise<Record<string, unknown>> {
  await requireRole(session, 'PLANNER', ['team', teamId]);
  const layouts = await session.db.importLayout.findMany({ where: { teamId } });
  return Object.fromEntries(layouts.map(({ signature, corrections }) => [signature, corrections]));
}

/** Whether the team works in pounds and feet, which is then assumed of a column that names no unit. */
export async function usesUsUnits(session: Session, teamId: string): Promise<boolean> {
  await requireRole(session, 'PLANNER', ['team', teamId]);
  const { unitSystem } = await session.db.team.findUniqueOrThrow({ where: { id: teamId } });
  return unitSystem !== 'METRIC';
}

export async function rememberLayout({ tx, teamId }: Work, { signature, corrections }: Layout): Promise<void> {
  await tx.importLayout.deleteMany({ where: { teamId, signature } });
  if (!corrections) return;
  await tx.importLayout.create({ data: { teamId, signature, corrections: corrections as Prisma.InputJsonObject } });
  await tx.$executeRaw`
    DELETE FROM import_layouts WHERE team_id = ${teamId}::uuid AND signature IN (
      SELECT signature FROM import_layouts WHERE team_id = ${teamId}::uuid ORDER BY updated_at DESC OFFSET ${MOST_LAYOUTS}
    )`;
}
