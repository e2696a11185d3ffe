import type { Assignment, PlanStatus, Problem } from '../src/browser.ts';

export const METHODS = ['auto', 'hga', 'ffd', 'highs'] as const;
export type Method = (typeof METHODS)[number];

export interface Reference {
  /** `optimum` is proven; `planted` is a plan that exists; `bound` may be out of every plan's reach. */
  kind: 'optimum' | 'planted' | 'bound';
  /** Null when the problem is known to have no plan. */
  objective: number | null;
}

export interface Instance {
  name: string;
  /** Put off, so that a filtered run neither reads nor generates the rest. */
  load(): { problem: Problem; reference: Reference };
}

export interface Trial {
  method: Method;
  problem: Problem;
  timeLimitSeconds: number;
  seed: number;
  threads: number;
  /** Untimed solves that come first. */
  warmUps: number;
}

/** What a method claims. Nothing in it is trusted. */
export interface Answer {
  status: PlanStatus;
  loads: Assignment[];
  bound: number | null;
}

/** A trial without an answer: the method does not take the problem, or it crashed or hung. */
export interface Miss {
  miss: 'refused' | 'failed';
  cause: string;
}

export interface Timed extends Answer {
  elapsedMs: number;
  firstPlanMs: number;
  /** Of the whole process, since it started. */
  peakMemoryMb: number;
}

export const NO_ANSWER: Answer = { status: 'unknown', loads: [], bound: null };
