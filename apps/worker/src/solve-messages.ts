import type { Plan, Problem, ProblemError, SolveOptions } from '@loadwright/solver';

export interface SolveOrder {
  type: 'solve';
  problem: Problem;
  settings: Omit<SolveOptions, 'signal' | 'onProgress'>;
  memoryLimitMb: number;
}

export type ToSolve = SolveOrder | { type: 'stop' };

export type FromSolve =
  | { type: 'progress'; plan: Plan }
  | { type: 'plan'; plan: Plan; memoryMb: number }
  | { type: 'refused'; errors: ProblemError['errors'] }
  | { type: 'over the limit' }
  | { type: 'heap full' }
  | { type: 'threw'; stack: string };
