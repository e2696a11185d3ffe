export * from './browser.ts';
export type { HgaParameters, SolveOptions } from './options.ts';
