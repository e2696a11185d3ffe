import type { ProgressPoint, RunFailure } from '@loadwright/planning';
import type { Generation } from '@loadwright/solver/browser';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { BOUND, OBJECTIVE } from './goal.ts';

export const Algorithm = builder.enumType('Algorithm', {
  description: 'A way to search for a plan.',
  values: {
    AUTO: { value: 'auto', description: 'The default engine, which also proves how good its plan is.' },
    HGA: { value: 'hga', description: 'The source paper’s hybrid genetic algorithm. For the fill goal only.' },
  } as const,
});

export const Alternative = describedEnum('Alternative', 'One of the plans that `planAlternativesStart` solves.', {
  CHEAPEST: 'The least cost; without costs, the fewest vehicles.',
  FULLEST: 'If everything fits, on the vehicles with the least capacity; else as much as the fleet takes.',
  ONE_FEWER: 'The cheapest plan’s vehicles without the emptiest of them, leaving as little as possible behind.',
  PAPER: 'The source paper’s algorithm.',
});

export const RunState = describedEnum('RunState', 'Where a run stands.', {
  QUEUED: 'It waits for a worker.',
  RUNNING: 'A worker is solving it.',
  SUCCEEDED: 'It made a version.',
  FAILED: 'It ended without a plan; see `failure`.',
  CANCELLED: 'Someone ended it without a version.',
});

export const StopReasonType = builder.enumType('StopReason', {
  description: 'Why a search ended.',
  values: {
    PROVEN: { value: 'proven', description: 'Nothing better exists.' },
    TIME: { value: 'time', description: 'Its time was up.' },
    WORK: { value: 'work', description: 'It had done its set amount of work, such as all its generations.' },
    STOPPED: { value: 'stopped', description: 'Someone stopped it.' },
  } as const,
});

const RunFailureCode = describedEnum('RunFailureCode', 'Why a run made no version.', {
  INFEASIBLE: 'It is proven that no plan loads everything that is mandatory or pinned.',
  NO_PLAN_FOUND: 'A plan may exist, but none was found.',
  REFUSED: 'The algorithm does not take this problem.',
  CRASHED: 'The solve broke down.',
});

export const Failure = builder.objectRef<RunFailure>('RunFailure').implement({
  description: 'Why a run made no version.',
  fields: (t) => ({
    code: t.expose('code', { type: RunFailureCode, description: 'The kind of reason.' }),
    message: t.exposeString('message', { description: 'It names the shipments and the rule that clash, if any.' }),
  }),
});

export const Progress = builder.objectRef<ProgressPoint>('RunProgress').implement({
  description: 'The best plan and its bound at one moment of a run.',
  fields: (t) => ({
    elapsedMs: t.exposeInt('elapsedMs', { description: 'Since the search began.' }),
    objective: t.exposeFloat('objective', { nullable: true, description: `${OBJECTIVE} Null without a plan.` }),
    bound: t.exposeFloat('bound', { nullable: true, description: BOUND }),
  }),
});

export const GenerationType = builder.objectRef<Generation>('RunGeneration').implement({
  description: 'One generation of the paper’s algorithm.',
  fields: (t) => ({
    generation: t.exposeInt('generation', { description: 'Its number.' }),
    bestObjective: t.exposeFloat('bestObjective', { nullable: true, description: 'Of the best valid plan so far.' }),
    meanFitness: t.exposeFloat('meanFitness', { description: 'Over the population.' }),
    temperature: t.exposeFloat('temperature', { description: 'Of the Boltzmann rule.' }),
  }),
});

export const described = {
  weightShare: 'The paper’s λ: 1 counts only weight in the fill measure, 0 only volume.',
  keepLoads:
    'Whatever of the version that it starts from can stay where it is, stays; what that version left behind is not added. Loads give way only to a higher priority, or when no plan exists around them.',
  seed: 'Of the search’s random choices.',
};
