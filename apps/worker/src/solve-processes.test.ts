import { ProblemError, parseProblem } from '@loadwright/solver';
import { expect, onTestFinished, test } from 'vitest';
import { childrenOf } from '../../cli/test-support/process-tree.ts';
import { SolveProcesses } from './solve-processes.ts';

const never = new AbortController().signal;
const problem = parseProblem({
  shipments: [{ id: 'a', weightKg: 1, volumeM3: 1 }],
  vehicles: [{ id: 'van', maxWeightKg: 2, maxVolumeM3: 2, count: 1 }],
});

function solveProcesses(overrunSeconds = 100) {
  const others = childrenOf(process.pid, /solve-process/);
  const processes = new SolveProcesses({ memoryLimitMb: 4096, overrunSeconds });
  onTestFinished(() => processes.close());
  const pids = () => childrenOf(process.pid, /solve-process/).filter((pid) => !others.includes(pid));
  return { pids, solve: (options = {}) => processes.solve(problem, options, never) };
}

test('one process serves solve after solve, and passes refusals on', async () => {
  const { solve, pids } = solveProcesses();
  expect((await solve()).status).toBe('optimal');
  const first = pids();
  await solve();
  expect([first.length, pids()]).toEqual([1, first]);
  await expect(solve({ seed: -1 })).rejects.toThrow(ProblemError);
});

test('a solve that hangs is ended some time after its limit', async () => {
  const { solve, pids } = solveProcesses(0.2);
  await solve();
  process.kill(pids()[0], 'SIGSTOP');
  await expect(solve({ timeLimitSeconds: 0.1 })).rejects.toThrow(/had not answered 0.2 seconds after its time was up/);
  expect((await solve()).status).toBe('optimal');
});
