export * from './browser.ts';
export type { HgaParameters, SolveOptions } from './options.ts';
export { solve } from './solve.ts';
export { solveInThread } from './solve-in-thread.ts';
