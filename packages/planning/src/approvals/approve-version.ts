import type { PlanVersion } from '@loadwright/db';
import { z } from 'zod';
import { Refusal, refuseAny } from '../access/refusal.ts';
import { rolesFrom, type Session } from '../access/session.ts';
import { optionalText } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';
import { versionToday } from '../versions/version-today.ts';
import { allocate, claimConflicts } from './allocate.ts';
import { approvalStatus } from './approval-policy.ts';
import { moveTo, recordReview, requireFresh, reviewStep } from './review-step.ts';

const schema = z.object({ comment: optionalText(2000) });

/** Adds the caller's approval. The last one that is needed allocates the version's pieces and departures. */
export function approveVersion(session: Session, id: string, input: InputOf<typeof schema>): Promise<PlanVersion> {
  return reviewStep(session, id, { role: 'APPROVER', from: 'SUBMITTED', verb: 'approved' }, async (work, version) => {
    const { tx, teamId, userId } = work;
    const { comment } = parseInput(schema, input);
    const members = { where: { role: { in: rolesFrom('APPROVER') } } };
    const team = await tx.team.findUniqueOrThrow({ where: { id: teamId }, include: { members } });
    const reviews = await tx.review.findMany({ where: { versionId: id, submission: version.submission } });
    const status = approvalStatus(team, team.members, version, reviews);
    const obstacle = status.obstacleFor(userId);
    if (obstacle) throw new Refusal([obstacle]);
    const today = versionToday(tx, version);
    await requireFresh(today);
    refuseAny(await claimConflicts(today));

    if (!reviews.some(({ reviewerId }) => reviewerId === userId))
      await recordReview(work, version, 'APPROVED', comment);
    if (status.given + 1 < status.required) return moveTo(work, version, {}, 'endorsed', comment);
    await allocate(work, version);
    return moveTo(work, version, { state: 'APPROVED' }, 'approved', comment);
  });
}
