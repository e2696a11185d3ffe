import { act } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import { type Session, userIdInPerson } from '../access/session.ts';
import { standInsOf } from './stand-ins.ts';

/** Deletes a demo team with all that is in it, and its stand-ins. No other team can be deleted. */
export async function deleteDemo(session: Session, teamId: string): Promise<void> {
  userIdInPerson(session, 'delete a demo');
  await act(session, 'ADMIN', ['team', teamId], async ({ tx }) => {
    const { count } = await tx.team.deleteMany({ where: { id: teamId, demo: true } });
    if (count === 0) refuse('CONFLICT', 'This team is not a demo, so it cannot be deleted.', ['teamId']);
    await tx.user.deleteMany({ where: standInsOf(teamId) });
  });
}
