import type { Comment } from '@loadwright/db';
import { z } from 'zod';
import { act, audit } from '../access/act.ts';
import { refuse } from '../access/refusal.ts';
import type { Session } from '../access/session.ts';
import { notify } from '../inbox/notify.ts';
import { text } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

const schema = z.object({ body: text(2000).min(1, 'must not be empty'), loadId: z.string().optional() });

/** Everyone who has had a say on the version hears of it. */
export function createComment(session: Session, versionId: string, input: InputOf<typeof schema>): Promise<Comment> {
  return act(session, 'PLANNER', ['version', versionId], async (work) => {
    const { tx, teamId, userId } = work;
    const { body, loadId } = parseInput(schema, input);
    const version = await tx.planVersion.findUniqueOrThrow({
      where: { id: versionId },
      include: { reviews: { select: { reviewerId: true } }, comments: { select: { authorId: true } } },
    });
    const load = loadId ? await tx.load.findFirst({ where: { id: loadId, versionId } }) : undefined;
    if (load === null) refuse('NOT_FOUND', 'This version has no such load.', ['loadId']);

    const { planId, number, reviews, comments } = version;
    const action = 'version.commented';
    const details = { number, comment: body, load: load && `${load.vehicleName} #${load.unit}` };
    await audit(work, { action, subjectId: versionId, planId, details });
    const others = [...reviews.map(({ reviewerId }) => reviewerId), ...comments.map(({ authorId }) => authorId)];
    await notify(work, version, { action, comment: body }, others);
    return tx.comment.create({ data: { teamId, versionId, loadId, authorId: userId, body } });
  });
}
