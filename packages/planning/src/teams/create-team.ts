import type { Team } from '@loadwright/db';
import { z } from 'zod';
import { audit } from '../access/act.ts';
import { type Session, userIdInPerson } from '../access/session.ts';
import { name } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

const schema = z.object({ name });

/** Its founder is its first admin. */
export async function createTeam(session: Session, input: InputOf<typeof schema>): Promise<Team> {
  const userId = userIdInPerson(session, 'found a team');
  const fields = parseInput(schema, input);
  return session.db.$transaction(async (tx) => {
    const team = await tx.team.create({ data: { ...fields, members: { create: { userId, role: 'ADMIN' } } } });
    await audit({ tx, teamId: team.id, userId }, { action: 'team.created', subjectId: team.id, details: fields });
    return team;
  });
}
