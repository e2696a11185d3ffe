import type { Packing } from '../compile/model.ts';
import type { Settings } from '../options.ts';
import type { Plan } from '../plan/plan.ts';
import type { ProblemIssue } from '../problem/problem-error.ts';
import type { Problem } from '../problem/schema.ts';

/** Settings that can be copied to a thread. */
export type PlainSettings = Omit<Settings, 'signal' | 'onProgress'>;

/** What a thread is started for: a whole solve, or a search beside one. */
export type Job =
  | { type: 'solve'; problem: unknown; settings: PlainSettings; startedAt: number; reportsProgress: boolean }
  | { type: 'assist'; problem: Problem; settings: PlainSettings; stream: number };

export type ToThread = { type: 'stop' } | { type: 'packing'; packing: Packing };

export type FromThread =
  | { type: 'progress'; plan: Plan }
  | { type: 'plan'; plan: Plan }
  | { type: 'refused'; errors: ProblemIssue[] }
  | { type: 'packing'; packing: Packing };
