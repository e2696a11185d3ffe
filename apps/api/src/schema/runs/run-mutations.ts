import {
  idempotently,
  LONGEST_RUN_SECONDS,
  MOST_QUEUED_RUNS,
  recallRecord,
  recallRecords,
  startAlternatives,
  startRun,
  stopRun,
} from '@loadwright/planning';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { idempotencyKey } from '../imports/idempotency-key.ts';
import { Run } from '../nodes.ts';
import { Goal } from './goal.ts';
import { Algorithm, described } from './run-types.ts';

mutation('runStart', {
  description: `Queues a solve of the plan as it is now. Follow it with \`runUpdated\`, or read its \`state\` until it has ended. A team can have ${MOST_QUEUED_RUNS} runs waiting. For planners.`,
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    goal: t.field({
      type: Goal,
      description:
        'Default: COST if the fleet is unlimited or has room for the totals, else FILL. FILL needs a count for every vehicle. If only some vehicles have a cost, asking for COST is INVALID, and the default COST counts units.',
    }),
    timeLimitSeconds: t.float({ description: `Up to ${LONGEST_RUN_SECONDS}. A proof ends it sooner. Default: 10.` }),
    weightShare: t.float({ description: `${described.weightShare} Default: 0.5.` }),
    algorithm: t.field({ type: Algorithm, description: 'Default: AUTO. With HGA, the goal is FILL.' }),
    seed: t.int({ description: `${described.seed} Default: 1.` }),
    startFromVersionId: t.id({ description: 'Of equally good plans, prefer the one nearest to this version.' }),
    keepLoads: t.boolean({ description: `${described.keepLoads} Default: false.` }),
    idempotencyKey: idempotencyKey(t),
  }),
  async run(input, session) {
    const planId = recordId('Plan', input.planId);
    const settings = { ...input, startFromVersionId: recordId('PlanVersion', input.startFromVersionId) };
    const run = await idempotently(
      session,
      { name: 'runStart', subject: ['plan', planId], input },
      {
        first: (once) =>
          once(
            (asker) => startRun(asker, planId, settings),
            ({ id }) => id,
          ),
        again: (id: string) => recallRecord(session, 'Run', id),
      },
    );
    return { run };
  },
  payload: { run: [Run, 'The new run.'] },
});

mutation('planAlternativesStart', {
  description:
    'Queues the alternatives CHEAPEST, FULLEST and PAPER. ONE_FEWER is queued when CHEAPEST ends, if that uses several vehicles. For planners.',
  input: (t) => ({
    planId: t.id({ required: true, description: 'The plan.' }),
    timeLimitSeconds: t.float({ description: 'For each. Default: 10.' }),
    weightShare: t.float({ description: `${described.weightShare} Default: 0.5.` }),
    seed: t.int({ description: `${described.seed} Default: 1.` }),
    idempotencyKey: idempotencyKey(t),
  }),
  run(input, session) {
    const planId = recordId('Plan', input.planId);
    return idempotently(
      session,
      { name: 'planAlternativesStart', subject: ['plan', planId], input },
      {
        first: (once) =>
          once(
            (asker) => startAlternatives(asker, planId, input),
            ({ runs, skipped }) => ({ runIds: runs.map(({ id }) => id), skipped }),
          ),
        again: async ({ runIds, skipped }: Record<'runIds' | 'skipped', string[]>) => ({
          runs: await recallRecords(session, 'Run', runIds),
          skipped,
        }),
      },
    );
  },
  payload: { runs: [[Run], 'The new runs.'], skipped: [['String'], 'Why an alternative was not started.'] },
});

for (const [name, keepBest, description] of [
  ['runStop', true, 'Ends a run early and keeps its best plan. One that is still queued is cancelled.'],
  ['runCancel', false, 'Ends a run without a version.'],
] as const)
  mutation(name, {
    description: `${description} For planners.`,
    input: (t) => ({ runId: t.id({ required: true, description: 'The run.' }) }),
    run: async ({ runId }, session) => ({ run: await stopRun(session, recordId('Run', runId), keepBest) }),
    payload: { run: [Run, 'The run as it is now.'] },
  });
