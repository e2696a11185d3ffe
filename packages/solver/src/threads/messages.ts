import type { Settings } from '../options.ts';
import type { Plan } from '../plan/plan.ts';
import type { ProblemIssue } from '../problem/problem-error.ts';
import type { Report } from './report.ts';

/** What a thread does: a whole solve, or a search beside one. */
export type Job = {
  problem: unknown;
  settings: Omit<Settings, 'signal' | 'onProgress'>;
  /** When its time limit began. */
  startedAt: number;
} & ({ type: 'solve'; reportsProgress: boolean } | { type: 'assist'; stream: number });

export type ToThread = { type: 'stop' } | { type: 'next'; job: Job } | { type: 'report'; report: Report };

export type FromThread =
  | { type: 'progress'; plan: Plan }
  | { type: 'plan'; plan: Plan }
  | { type: 'refused'; errors: ProblemIssue[] }
  | { type: 'report'; report: Report; isLast: boolean };
