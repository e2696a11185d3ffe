// What runs anywhere: no threads and no WebAssembly.
export type * from './plan/plan.ts';
export { LIMITS } from './problem/limits.ts';
export { parseProblem, problemJsonSchema } from './problem/parse-problem.ts';
export { ProblemError, type ProblemIssue } from './problem/problem-error.ts';
export type * from './problem/schema.ts';
export { FORMAT_VERSION, pinSchema, shipmentSchema, vehicleSchema } from './problem/schema.ts';
