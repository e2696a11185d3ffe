import type { Database, Prisma, Run } from '@loadwright/db';
import type { Infeasibility, Problem, Plan as Solution } from '@loadwright/solver/browser';
import { audit, lockTeam, type Work } from '../access/act.ts';
import { inTurn } from '../access/in-turn.ts';
import { storeVersion } from '../versions/store-version.ts';
import { type Claim, ENDING_A_RUN, type ProgressPoint, stillHeld } from './claim-run.ts';
import { settingsOf } from './queue-run.ts';
import { queueOneFewer } from './start-alternatives.ts';

const MOST_NAMES = 20;

export type RunFailureCode = 'INFEASIBLE' | 'NO_PLAN_FOUND' | 'REFUSED' | 'CRASHED';

export interface RunFailure {
  code: RunFailureCode;
  message: string;
}

/** Makes the run's one version, or fails it with the reason. A lapsed claim changes nothing. */
export async function finishRun(
  db: Database,
  claim: Claim,
  problem: Problem,
  solution: Solution,
  progress: ProgressPoint[],
): Promise<void> {
  const { status, stopReason, elapsedMs, trace } = solution;
  const outcome = {
    stopReason,
    elapsedMs: Math.round(elapsedMs),
    progress: progress as object as Prisma.InputJsonArray,
    trace: trace as Prisma.InputJsonArray | undefined,
  };
  if (status === 'infeasible' || status === 'unknown') return failRun(db, claim, failureOf(solution), outcome);
  await end(db, claim, { ...outcome, state: 'SUCCEEDED' }, async (work, run) => {
    const { id: runId, planId, problemId, startFromVersionId: parentId } = run;
    await storeVersion(work, problem, solution, { planId, problemId, origin: 'RUN', runId, parentId });
    const cheapest = settingsOf(run).alternative === 'CHEAPEST' && !run.stopRequestedAt;
    if (cheapest) await queueOneFewer(work, run, problem, solution.loads);
  });
}

export function failRun(
  db: Database,
  claim: Claim,
  { code, message }: RunFailure,
  outcome: Prisma.RunUpdateManyMutationInput = {},
): Promise<void> {
  return end(db, claim, { ...outcome, state: 'FAILED', failureCode: code, failureMessage: message }, (work, run) =>
    audit(work, { action: 'run.failed', subjectId: run.id, planId: run.planId, details: { code, message } }),
  );
}

async function end(
  db: Database,
  claim: Claim,
  data: Prisma.RunUpdateManyMutationInput,
  record: (work: Work, run: Run) => Promise<unknown>,
): Promise<void> {
  const held = await db.run.findFirst({ where: stillHeld(claim), select: { teamId: true } });
  if (!held) return;
  await inTurn(held.teamId, () =>
    db.$transaction(async (tx) => {
      await tx.$executeRaw`SELECT FROM set_config('application_name', ${ENDING_A_RUN}, true)`;
      await lockTeam(tx, held.teamId);
      const [run] = await tx.run.updateManyAndReturn({
        where: stillHeld(claim),
        data: { ...data, finishedAt: new Date() },
      });
      if (run) await record({ tx, teamId: run.teamId, userId: run.startedById }, run);
    }),
  );
}

function failureOf({ infeasibility, stopReason }: Solution): RunFailure {
  if (infeasibility) return { code: 'INFEASIBLE', message: namingItsShipments(infeasibility) };
  const when = stopReason === 'stopped' ? 'before it was stopped' : 'in time';
  const advice = 'Allow more time, add a vehicle, or make fewer shipments mandatory.';
  return { code: 'NO_PLAN_FOUND', message: `No plan with every mandatory shipment was found ${when}. ${advice}` };
}

function namingItsShipments({ message, shipments }: Infeasibility): string {
  const names = shipments.slice(0, MOST_NAMES).map((id) => `"${id}"`);
  if (names.every((name) => message.includes(name))) return message;
  const more = shipments.length > MOST_NAMES ? ` and ${shipments.length - MOST_NAMES} more` : '';
  return `${message} It concerns ${names.join(', ')}${more}.`;
}
