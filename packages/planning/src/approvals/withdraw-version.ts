import type { PlanVersion } from '@loadwright/db';
import type { Work } from '../access/act.ts';
import type { Session } from '../access/session.ts';
import { moveTo, reviewStep } from './review-step.ts';

export function withdrawVersion(session: Session, id: string): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'PLANNER', from: 'SUBMITTED', verb: 'withdrawn' }, backToDraft);
}

/** Approvals given so far do not carry over to its next submission. */
export function backToDraft(work: Work, version: PlanVersion, comment?: string): Promise<PlanVersion> {
  return moveTo(work, version, { state: 'DRAFT', submittedById: null, submittedAt: null }, 'withdrawn', comment);
}
