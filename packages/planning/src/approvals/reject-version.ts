import type { PlanVersion } from '@loadwright/db';
import { z } from 'zod';
import type { Session } from '../access/session.ts';
import { text } from '../input/fields.ts';
import { parseInput } from '../input/parse-input.ts';
import { moveTo, recordReview, reviewStep } from './review-step.ts';

export const withReason = z.object({ reason: text(2000).min(1, 'must not be empty') });

export function rejectVersion(session: Session, id: string, input: { reason: string }): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'APPROVER', from: 'SUBMITTED', verb: 'rejected' }, async (work, version) => {
    const { reason } = parseInput(withReason, input);
    await recordReview(work, version, 'REJECTED', reason);
    return moveTo(work, version, { state: 'REJECTED' }, 'rejected', reason);
  });
}
