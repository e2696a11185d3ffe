import type { Team } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { name } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

const pairs = z
  .array(
    z
      .object({ first: name, second: name })
      .transform(({ first, second }) => (first <= second ? { first, second } : { first: second, second: first })),
  )
  .max(1000, 'must have at most 1,000 entries')
  .default([]);
const schema = z.object({ add: pairs, remove: pairs });

/** By single pairs, so that two people who edit at once lose none of each other's rules. */
export function updateIncompatibleCategories(
  session: Session,
  teamId: string,
  input: InputOf<typeof schema>,
): Promise<Team> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx } = work;
    const { add, remove } = parseInput(schema, input);
    if (remove.length > 0) await tx.incompatibleCategories.deleteMany({ where: { teamId, OR: remove } });
    await tx.incompatibleCategories.createMany({
      data: add.map((pair) => ({ teamId, ...pair })),
      skipDuplicates: true,
    });
    await audit(work, { action: 'team.categories_updated', subjectId: teamId, details: { add, remove } });
    return tx.team.findUniqueOrThrow({ where: { id: teamId } });
  });
}
