import type { Member, PlanVersion, Review, Team } from '@loadwright/db';
import type { UserError } from '../access/refusal.ts';
import { includesRole } from '../access/session.ts';

export interface ApprovalStatus {
  /** The team's number, or fewer when fewer people may approve this version. */
  required: number;
  given: number;
  /** Why this person may not approve it; undefined when they may. */
  obstacleFor(userId: string | null): UserError | undefined;
}

export function approvalStatus(team: Team, members: Member[], version: PlanVersion, reviews: Review[]): ApprovalStatus {
  const approvers = members.filter(({ role }) => includesRole(role, 'APPROVER')).map(({ userId }) => userId);
  const selfApproval = team.allowSelfApproval || approvers.length === 1;
  const { authorId, originalAuthorId, submittedById } = version;
  const eligible = approvers.filter((id) => selfApproval || ![authorId, originalAuthorId, submittedById].includes(id));
  const approvedBy = reviews
    .filter(({ submission, decision }) => submission === version.submission && decision === 'APPROVED')
    .map(({ reviewerId }) => reviewerId);
  return {
    required: Math.max(1, Math.min(team.requiredApprovals, eligible.length)),
    given: version.state === 'DRAFT' ? 0 : approvedBy.length,
    obstacleFor(userId: string | null): UserError | undefined {
      if (userId === null || !approvers.includes(userId))
        return { code: 'FORBIDDEN', message: 'Approving takes the approver role.' };
      if (eligible.length === 0)
        return {
          code: 'FORBIDDEN',
          message: originalAuthorId
            ? 'The team’s approvers wrote, restored and submitted this version. Let the author of the original restore and submit it.'
            : 'The team’s approvers wrote and submitted this version. Withdraw it and let its author submit it.',
        };
      if (!eligible.includes(userId))
        return {
          code: 'FORBIDDEN',
          message: 'You wrote or submitted this version, so another approver must approve it.',
        };
      // When the team has since lowered its number, any approver can complete it.
      if (approvedBy.includes(userId) && this.given < this.required)
        return { code: 'CONFLICT', message: 'You have approved this version. It waits for another approver.' };
      return undefined;
    },
  };
}
