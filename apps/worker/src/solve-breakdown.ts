/** A solve ended without a plan, for a reason that the planner can be told in so many words. */
export class SolveBreakdown extends Error {
  override readonly name = 'SolveBreakdown';
}

const FEWER = 'Plan fewer shipments at once';

export const overTheLimit = (memoryLimitMb: number): SolveBreakdown =>
  new SolveBreakdown(
    `The solver ran out of memory: a solve may use ${memoryLimitMb.toLocaleString('en')} MB. ${FEWER}, or have LOADWRIGHT_SOLVE_MEMORY_MB raised.`,
  );

export const heapFull = (): SolveBreakdown => new SolveBreakdown(`The solver ran out of memory. ${FEWER}.`);

export const overran = (seconds: number): SolveBreakdown =>
  new SolveBreakdown(`The solver had not answered ${seconds} seconds after its time was up, and was ended. ${FEWER}.`);

export const killed = (): SolveBreakdown =>
  new SolveBreakdown(`The solver was killed, most likely because its machine ran out of memory. ${FEWER}.`);
