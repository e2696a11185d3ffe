import type { PlanVersion } from '@loadwright/db';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { openPlan } from '../plans/open-plan.ts';
import { versionToday } from '../versions/version-today.ts';
import { moveTo, requireFresh, reviewStep } from './review-step.ts';

export function submitVersion(session: Session, id: string): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'PLANNER', from: 'DRAFT', verb: 'submitted' }, async (work, version) => {
    await openPlan(work.tx, version.planId);
    const later = await work.tx.planVersion.findFirst({
      where: { planId: version.planId, number: { gt: version.number }, state: 'APPROVED' },
    });
    if (later) refuse('CONFLICT', `The later version ${later.number} is approved. Revoke that approval first.`);
    await requireFresh(versionToday(work.tx, version));
    const submission = { submission: version.submission + 1, submittedById: work.userId, submittedAt: new Date() };
    return moveTo(work, version, { state: 'SUBMITTED', ...submission }, 'submitted');
  });
}
