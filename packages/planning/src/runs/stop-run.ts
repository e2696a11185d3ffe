import type { Run } from '@loadwright/db';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';

/** Ends a run early. With `keepBest`, one that has begun still makes a version of its best plan. */
export function stopRun(session: Session, id: string, keepBest: boolean): Promise<Run> {
  return act(session, 'PLANNER', ['run', id], async (work) => {
    const { tx } = work;
    const now = new Date();
    // Workers take runs up without the team's lock, so each step names the state that it expects.
    const [cancelled] = await tx.run.updateManyAndReturn({
      where: { id, state: { in: keepBest ? ['QUEUED'] : ['QUEUED', 'RUNNING'] } },
      data: { state: 'CANCELLED', finishedAt: now },
    });
    const [stopping] = await tx.run.updateManyAndReturn({
      where: { id, state: { in: ['QUEUED', 'RUNNING'] } },
      data: { stopRequestedAt: now },
    });
    const run = cancelled ?? stopping ?? refuse('CONFLICT', 'This run has already ended.');
    await audit(work, { action: cancelled ? 'run.cancelled' : 'run.stopped', subjectId: id, planId: run.planId });
    return run;
  });
}
