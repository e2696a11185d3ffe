import type { PlanVersion } from '@loadwright/db';
import { explainUnloaded } from '@loadwright/solver/browser';
import { z } from 'zod';
import { act } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { optionalText } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { openPlan } from '../plans/open-plan.ts';
import { frozenProblemOf } from '../runs/frozen-problem.ts';
import { loadsInTermsOf } from './loads-in-terms-of.ts';
import { storeVersion } from './store-version.ts';

const schema = z.object({ note: optionalText(2000) });

/** A copy as the plan's newest draft, with the same problem. If the original is stale, so is the copy. */
export function restoreVersion(session: Session, id: string, input: InputOf<typeof schema>): Promise<PlanVersion> {
  return act(session, 'PLANNER', ['version', id], async (work) => {
    const { tx } = work;
    const { note } = parseInput(schema, input);
    const original = await tx.planVersion.findUniqueOrThrow({ where: { id } });
    const { planId, problemId, provenOptimal, bound } = original;
    const originalAuthorId = original.originalAuthorId ?? original.authorId;
    await openPlan(tx, planId);
    const problem = await frozenProblemOf(tx, original);
    const loads = await loadsInTermsOf(problem, tx, id);
    const status = provenOptimal ? 'optimal' : 'feasible';
    const outcome = { status, bound, loads, unloaded: explainUnloaded(problem, loads) } as const;
    return storeVersion(work, problem, outcome, {
      planId,
      problemId,
      origin: 'RESTORE',
      parentId: id,
      note,
      originalAuthorId,
    });
  });
}
