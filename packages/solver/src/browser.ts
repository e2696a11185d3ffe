// What runs anywhere: no threads and no WebAssembly.
export { checkPlan } from './plan/check-plan.ts';
export { explainUnloaded } from './plan/explain-unloaded.ts';
export { measurePlan } from './plan/measure-plan.ts';
export type * from './plan/plan.ts';
export type { Rule, Violation } from './plan/violation.ts';
export { LIMITS } from './problem/limits.ts';
export { parseProblem, problemJsonSchema } from './problem/parse-problem.ts';
export { ProblemError, type ProblemIssue } from './problem/problem-error.ts';
export type * from './problem/schema.ts';
export { FORMAT_VERSION, pinSchema, shipmentSchema, vehicleSchema } from './problem/schema.ts';
export { VEHICLE_PRESETS, type VehiclePreset } from './problem/vehicle-presets.ts';
