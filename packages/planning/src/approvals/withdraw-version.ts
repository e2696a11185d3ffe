import type { PlanVersion } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { moveTo, reviewStep } from './review-step.ts';

/** Back to a draft. Approvals given so far do not carry over to its next submission. */
export function withdrawVersion(session: Session, id: string): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'PLANNER', from: 'SUBMITTED', verb: 'withdrawn' }, (work, version) =>
    moveTo(work, version, { state: 'DRAFT', submittedById: null, submittedAt: null }, 'withdrawn'),
  );
}
