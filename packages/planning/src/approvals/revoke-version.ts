import type { PlanVersion } from '@loadwright/db';
import type { Session } from '../access/session.ts';
import { parseInput } from '../input/parse-input.ts';
import { withReason } from './reject-version.ts';
import { moveTo, recordReview, reviewStep } from './review-step.ts';

/** Takes an approval back: its shipments reopen and its departures are free again. */
export function revokeVersion(session: Session, id: string, input: { reason: string }): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'APPROVER', from: 'APPROVED', verb: 'revoked' }, async (work, version) => {
    const { reason } = parseInput(withReason, input);
    await work.tx.allocation.deleteMany({ where: { versionId: id } });
    await recordReview(work, version, 'REVOKED', reason);
    return moveTo(work, version, { state: 'REVOKED' }, 'revoked', reason);
  });
}
