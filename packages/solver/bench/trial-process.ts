// The child process in which trials run, so that a crash, a hang or a leak of one method touches no other.
import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import { ProblemError, solve } from '../src/index.ts';
import { solveAssignmentModel } from './baselines/assignment-model.ts';
import { firstFitDecreasing } from './baselines/first-fit-decreasing.ts';
import type { Answer, Miss, Timed, Trial } from './trial.ts';

const loadHighs: () => Promise<Highs> = createRequire(import.meta.url)('highs');
let highs: Highs | undefined;

async function answer(trial: Trial, onPlan: () => void): Promise<Answer> {
  const { method, problem, timeLimitSeconds, seed, threads } = trial;
  if (method === 'ffd') return firstFitDecreasing(problem);
  if (method === 'highs') {
    highs ??= await loadHighs();
    return solveAssignmentModel(highs, problem, timeLimitSeconds, seed);
  }
  const { status, loads, bound } = await solve(problem, {
    algorithm: method,
    timeLimitSeconds,
    seed,
    threads,
    onProgress: ({ objective }) => {
      if (objective !== null) onPlan();
    },
  });
  return { status, loads, bound };
}

async function runTrial(trial: Trial): Promise<Timed | Miss> {
  try {
    for (let round = 0; round < trial.warmUps; round++) await answer(trial, () => {});
    const start = performance.now();
    let firstPlanMs: number | undefined;
    const found = await answer(trial, () => {
      firstPlanMs ??= performance.now() - start;
    });
    const elapsedMs = performance.now() - start;
    const peakMemoryMb = process.resourceUsage().maxRSS / 1024;
    return { ...found, elapsedMs, firstPlanMs: firstPlanMs ?? elapsedMs, peakMemoryMb };
  } catch (error) {
    return error instanceof ProblemError
      ? { miss: 'refused', cause: error.message }
      : { miss: 'failed', cause: String(error) };
  }
}

process.on('message', async (trial: Trial) => process.send?.(await runTrial(trial)));
process.on('disconnect', () => process.exit());
