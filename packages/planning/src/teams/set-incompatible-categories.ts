import type { Team } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { name } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

const schema = z.object({
  pairs: z.array(z.object({ first: name, second: name })).max(5000, 'must have at most 5,000 entries'),
});

/** Replaces the team's pairs of categories that never share a vehicle. */
export function setIncompatibleCategories(
  session: Session,
  teamId: string,
  input: InputOf<typeof schema>,
): Promise<Team> {
  return act(session, 'PLANNER', ['team', teamId], async (work) => {
    const { tx } = work;
    const pairs = parseInput(schema, input).pairs.map(({ first, second }) => [first, second].sort());
    await tx.incompatibleCategories.deleteMany({ where: { teamId } });
    await tx.incompatibleCategories.createMany({
      data: pairs.map(([first, second]) => ({ teamId, first, second })),
      skipDuplicates: true,
    });
    await audit(work, { action: 'team.categories_set', subjectId: teamId, details: { pairs } });
    return tx.team.findUniqueOrThrow({ where: { id: teamId } });
  });
}
