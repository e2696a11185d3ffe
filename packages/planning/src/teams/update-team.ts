import { type Team, UnitSystem } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { name, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { timeZone } from './time-zone.ts';

const schema = z.object({
  name: name.optional(),
  currency: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z]{3}$/, 'must be a three-letter code, such as EUR')
    .optional(),
  unitSystem: z.enum(UnitSystem).optional(),
  timeZone: timeZone.optional(),
  requiredApprovals: wholeNumber(1, 10).optional(),
  allowSelfApproval: z.boolean().optional(),
});

export function updateTeam(session: Session, teamId: string, input: InputOf<typeof schema>): Promise<Team> {
  return act(session, 'ADMIN', ['team', teamId], async (work) => {
    const changes = parseInput(schema, input);
    if (Object.keys(changes).length > 0)
      await audit(work, { action: 'team.updated', subjectId: teamId, details: changes });
    return work.tx.team.update({ where: { id: teamId }, data: changes });
  });
}
