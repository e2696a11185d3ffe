import type { Algorithm, Assignment, Plan } from './plan/plan.ts';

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
