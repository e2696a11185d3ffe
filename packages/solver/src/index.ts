export * from './browser.ts';
export type { HgaParameters, SolveOptions } from './options.ts';
export { solve } from './solve.ts';
export { SolverThread, solveInThread } from './solver-thread.ts';
