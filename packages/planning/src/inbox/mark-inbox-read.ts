import type { Team } from '@loadwright/db';
import { z } from 'zod';
import { act } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

const schema = z.object({ upToId: z.uuid('must be the id of a notification').optional() });

/** It concerns the reader alone, so the audit log does not record it. */
export function markInboxRead(session: Session, teamId: string, input: InputOf<typeof schema>): Promise<Team> {
  return act(session, 'VIEWER', ['team', teamId], async ({ tx, userId }) => {
    const { upToId } = parseInput(schema, input);
    await tx.notification.updateMany({
      where: { teamId, recipientId: userId, readAt: null, id: { lte: upToId } },
      data: { readAt: new Date() },
    });
    return tx.team.findUniqueOrThrow({ where: { id: teamId } });
  });
}
