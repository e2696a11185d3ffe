import { z } from 'zod';
import type { Algorithm, Assignment, Plan } from './plan/plan.ts';
import { LIMITS } from './problem/limits.ts';
import { ProblemError } from './problem/problem-error.ts';

const DEFAULT_TIME_LIMIT_SECONDS = 10;

export interface HgaParameters {
  populationSize: number;
  generations: number;
  crossoverRate: number;
  mutationRate: number;
  initialTemperature: number;
  coolingRate: number;
  /** From 1 to 2: how many times the average chance the best individual has of being selected. */
  selectionPressure: number;
}

export interface SolveOptions {
  /** Default: `auto`. */
  algorithm?: Algorithm;
  /** Default: 10, or none when `workLimit` is given. */
  timeLimitSeconds?: number;
  /** A limit in steps that do not depend on the machine. With a seed, it gives the same plan every time. */
  workLimit?: number;
  /** Default: 1. */
  seed?: number;
  /** Searches to run side by side. Default: 1. */
  threads?: number;
  /** An earlier plan. Among equally good plans, the one that moves the fewest of its shipments is preferred. */
  startFrom?: { loads: Assignment[] };
  hga?: Partial<HgaParameters>;
  /** Stops the search; the best plan so far is returned. */
  signal?: AbortSignal;
  /** Called with the best plan so far, when it or its bound has improved. */
  onProgress?: (plan: Plan) => void;
}

/** Options with their defaults filled in. A limit that does not apply is `Infinity`. */
export type Settings = SolveOptions &
  Required<Pick<SolveOptions, 'algorithm' | 'timeLimitSeconds' | 'workLimit' | 'seed' | 'threads'>>;

const between = (least: number, most: number, kind = 'a number'): z.ZodNumber => {
  const message = `must be ${kind} from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}`;
  return z.number(message).min(least, message).max(most, message);
};
const wholeBetween = (least: number, most: number): z.ZodNumber =>
  between(least, most, 'a whole number').refine(Number.isInteger, 'must be a whole number');
const positive = z.number('must be a number above 0').positive('must be a number above 0');
const text = z.string('must be text');
const counting = wholeBetween(1, Number.MAX_SAFE_INTEGER);

const earlierLoad = z.object(
  {
    vehicle: text,
    unit: counting,
    shipments: z.array(z.object({ id: text, pieces: counting }, 'must be an object'), 'must be a list'),
  },
  'must be an object',
);

const hgaSchema = z.strictObject(
  {
    populationSize: wholeBetween(2, 10_000),
    generations: wholeBetween(0, 1_000_000),
    crossoverRate: between(0, 1),
    mutationRate: between(0, 1),
    initialTemperature: between(0, 1e12),
    coolingRate: between(0, 1),
    selectionPressure: between(1, 2),
  },
  'must be an object',
);

const optionsSchema = z.strictObject(
  {
    algorithm: z.enum(['auto', 'hga'], 'must be "auto" or "hga"').default('auto'),
    timeLimitSeconds: positive.optional(),
    workLimit: positive.default(Infinity),
    seed: wholeBetween(0, Number.MAX_SAFE_INTEGER).default(1),
    threads: wholeBetween(1, LIMITS.threads).default(1),
    startFrom: z.object({ loads: z.array(earlierLoad, 'must be a list') }, 'must be a plan').optional(),
    hga: hgaSchema.partial().optional(),
    signal: z.instanceof(AbortSignal, { error: 'must be an AbortSignal' }).optional(),
    onProgress: z.custom<(plan: Plan) => void>((value) => typeof value === 'function', 'must be a function').optional(),
  },
  'must be an object',
);

/** Validates options and fills in their defaults. Throws a `ProblemError` whose paths begin with `options`. */
export function parseOptions(options: unknown = {}): Settings {
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success)
    throw new ProblemError(
      parsed.error.issues.flatMap((issue) => {
        const path = z.core.toDotPath(['options', ...issue.path]);
        return issue.code === 'unrecognized_keys'
          ? issue.keys.map((key) => ({ path: `${path}.${key}`, message: 'is not a known key' }))
          : { path, message: issue.message };
      }),
    );
  const { timeLimitSeconds, workLimit } = parsed.data;
  return {
    ...parsed.data,
    timeLimitSeconds: timeLimitSeconds ?? (workLimit === Infinity ? DEFAULT_TIME_LIMIT_SECONDS : Infinity),
  };
}
