import type { PlanVersion, PlanVersionState, Prisma, ReviewDecision, Role } from '@loadwright/db';
import { act, audit, type Work } from '../access/act.ts';
import { refuse, refuseAny } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { notify } from '../inbox/notify.ts';
import { changesSince } from '../versions/staleness.ts';
import type { VersionToday } from '../versions/version-today.ts';

/** Runs one step of a version's life, which only applies in one state. */
export function reviewStep(
  session: Session,
  versionId: string,
  { role, from, verb }: { role: Role; from: PlanVersionState; verb: string },
  step: (work: Work, version: PlanVersion) => Promise<PlanVersion>,
): Promise<PlanVersion> {
  return act(session, role, ['version', versionId], async (work) => {
    const version = await work.tx.planVersion.findUniqueOrThrow({ where: { id: versionId } });
    if (version.state !== from) {
      const [is, needs] = [version.state, from].map((state) => (state === 'DRAFT' ? 'a draft' : state.toLowerCase()));
      refuse('CONFLICT', `Version ${version.number} is ${is}. It can only be ${verb} while it is ${needs}.`);
    }
    return step(work, version);
  });
}

/** Changes the version's state, puts that on its plan's timeline, and tells those whose work it is. */
export async function moveTo(
  work: Work,
  version: PlanVersion,
  data: Prisma.PlanVersionUncheckedUpdateInput,
  verb: string,
  comment?: string | null,
): Promise<PlanVersion> {
  const { id, planId, number, submission } = version;
  const action = `version.${verb}`;
  await audit(work, { action, subjectId: id, planId, details: { number, comment: comment ?? undefined } });
  const undone = verb === 'revoked' || verb === 'rejected';
  const reviews = undone ? await work.tx.review.findMany({ where: { versionId: id, submission } }) : [];
  await notify(
    work,
    version,
    { action, comment },
    reviews.map(({ reviewerId }) => reviewerId),
  );
  return work.tx.planVersion.update({ where: { id }, data });
}

export async function recordReview(
  { tx, userId }: Work,
  { id, submission }: PlanVersion,
  decision: ReviewDecision,
  comment: string | null,
): Promise<void> {
  await tx.review.create({ data: { versionId: id, submission, reviewerId: userId, decision, comment } });
}

export async function requireFresh(today: VersionToday): Promise<void> {
  const changes = await changesSince(today);
  refuseAny(changes.map(({ message }) => ({ code: 'STALE', message: `${message} Solve the plan again.` })));
}
