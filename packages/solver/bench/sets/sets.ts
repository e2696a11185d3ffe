import { paperCase, provenCases } from '../../test-support/examples.ts';
import type { Score } from '../score.ts';
import type { Instance } from '../trial.ts';
import { type FreightShape, parcels, plantedFreight } from './generate.ts';
import { outsideInstances } from './outside-sets.ts';

export interface BenchSet {
  name: string;
  timeLimitSeconds: number;
  /** What is asked of each instance, in words and as a test. */
  target: string;
  meets(score: Score, goal: string): boolean;
  instances(source: { dataFolder: string; seed: number }): Instance[];
  /** It is read from the folder of outside sets. */
  outside?: boolean;
  warmUps?: number;
  /** Each trial gets a fresh process, so that its peak memory is its own. */
  measuresMemory?: boolean;
}

/** By exhaustive search, the best plans on 1 to 5 containers fill the volume and fall this far short in weight. */
const PAPER_SHORTFALL_KG = [0, 0, 1, 3, 9];

const FREIGHT_SHAPES: Omit<FreightShape, 'goal'>[] = [
  { trucks: 6, kinds: 1, shipmentsPerTruck: 8, conflicts: false },
  { trucks: 24, kinds: 3, shipmentsPerTruck: 8, conflicts: false },
  { trucks: 60, kinds: 3, shipmentsPerTruck: 10, conflicts: true },
];

const GOALS = ['fill', 'cost'] as const;

function paperOn(containers: number): Instance {
  return {
    name: `tbj10-on-${containers}`,
    load: () => {
      const problem = paperCase();
      const [container] = problem.vehicles;
      container.count = containers;
      const objective = 1 - PAPER_SHORTFALL_KG[containers - 1] / (2 * containers * container.maxWeightKg);
      return { problem, reference: { kind: 'optimum', objective } };
    },
  };
}

const OPTIMUM = { target: 'the optimum', meets: ({ reached }: Score): boolean => reached };

const PLANTED = {
  timeLimitSeconds: 10,
  target: 'fill of 0.9999, or the planted cost',
  meets: ({ objective, reached }: Score, goal: string): boolean =>
    goal === 'fill' ? (objective ?? 0) >= 0.9999 : reached,
};

const outside = (name: Parameters<typeof outsideInstances>[1]): Pick<BenchSet, 'name' | 'outside' | 'instances'> => ({
  name,
  outside: true,
  instances: ({ dataFolder }) => outsideInstances(dataFolder, name),
});

export const SETS: BenchSet[] = [
  {
    name: 'cases',
    timeLimitSeconds: 2,
    target: 'right and proven',
    meets: ({ reached, proven }) => reached && proven,
    instances: () =>
      provenCases.map(({ name, problem, objective }) => ({
        name,
        load: () => ({ problem, reference: { kind: 'optimum', objective } }),
      })),
  },
  {
    name: 'paper',
    timeLimitSeconds: 2,
    warmUps: 3,
    target: 'proven in 50 ms once warm',
    meets: ({ reached, proven, elapsedMs }) => reached && proven && elapsedMs <= 50,
    instances: () => [paperOn(1)],
  },
  { name: 'paper-fleet', timeLimitSeconds: 5, ...OPTIMUM, instances: () => [2, 3, 4, 5].map(paperOn) },
  { ...outside('2cbp'), timeLimitSeconds: 5, ...OPTIMUM },
  { ...outside('bppc'), timeLimitSeconds: 10, ...OPTIMUM },
  { ...outside('freight'), ...PLANTED },
  {
    ...outside('ortec'),
    timeLimitSeconds: 5,
    target: 'the lower bound, or a proof',
    meets: ({ reached, proven }) => reached || proven,
  },
  {
    name: 'generated',
    ...PLANTED,
    instances: ({ seed }) =>
      GOALS.flatMap((goal) =>
        FREIGHT_SHAPES.map((shape) => ({
          name: `${goal}-${shape.trucks}-trucks${shape.conflicts ? '-conflicts' : ''}`,
          load: () => plantedFreight({ goal, ...shape }, seed),
        })),
      ),
  },
  {
    name: 'parcels',
    timeLimitSeconds: 10,
    measuresMemory: true,
    target: 'within 0.5% of the simple bound, first plan in 1 s, under 1 GB',
    meets: ({ gap, firstPlanMs, peakMemoryMb }) => (gap ?? 1) <= 0.005 && firstPlanMs <= 1000 && peakMemoryMb < 1024,
    instances: ({ seed }) =>
      GOALS.flatMap((goal) =>
        [3_000, 10_000, 30_000].map((count) => ({ name: `${goal}-${count}`, load: () => parcels(goal, count, seed) })),
      ),
  },
];
