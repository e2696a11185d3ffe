import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { sketch } from '../test-support/examples.ts';
import { mixedProblem } from '../test-support/mixed-problems.ts';
import { checkPlan, type Plan, ProblemError, parseProblem, SolverThread, solve, solveInThread } from './index.ts';
import { Random } from './search/random.ts';

/** Far too many near-perfect plans for any search to prove one the best. */
function hardProblem() {
  const random = new Random(1);
  return parseProblem({
    shipments: Array.from({ length: 300 }, (_, index) => ({
      id: `S${index}`,
      weightKg: random.between(1500, 6000),
      volumeM3: random.between(5, 22),
    })),
    vehicles: [{ id: 'trailer', maxWeightKg: 24_000, maxVolumeM3: 90, count: 30 }],
  });
}

const withoutTime = (plan: Plan) => ({ ...plan, elapsedMs: 0 });

const keptThread = new SolverThread();
afterAll(() => keptThread.close());

describe.each([
  ['solve', solve],
  ['solveInThread', solveInThread],
  ['SolverThread', (problem, options) => keptThread.solve(problem, options)],
])('%s', (_, run) => {
  test('names the path of a fault in the problem', async () => {
    const failure = await run({ shipments: [{ id: 'a', weightKg: -1, volumeM3: 1 }], vehicles: [] }).catch((e) => e);
    expect(failure).toBeInstanceOf(ProblemError);
    expect(failure.errors).toEqual([{ path: 'shipments[0].weightKg', message: 'must not be negative' }]);
  });

  test('names the path of a value that is no data at all', async () => {
    const problem = { shipments: [], vehicles: [], goal: () => 'cost' };
    await expect(run(problem)).rejects.toMatchObject({ errors: [{ path: 'goal' }] });
  });

  test.each([
    [{ timeLimitSeconds: 0 }, 'options.timeLimitSeconds'],
    [{ threads: 1.5 }, 'options.threads'],
    [{ algorithm: 'best' }, 'options.algorithm'],
    [{ timeLimit: 1 }, 'options.timeLimit'],
    [{ hga: { crossoverRate: 2 } }, 'options.hga.crossoverRate'],
    [{ startFrom: { loads: [{ vehicle: 'van', unit: 0, shipments: [] }] } }, 'options.startFrom.loads[0].unit'],
  ])('refuses the options %j', async (options, path) => {
    await expect(run(sketch([{}]), options)).rejects.toMatchObject({ errors: [{ path }] });
  });

  test('reports improving plans, and keeps the best when it is stopped', async () => {
    const problem = hardProblem();
    const stopper = new AbortController();
    const reports: Plan[] = [];
    const onProgress = (plan: Plan) => reports.push(plan) === 3 && stopper.abort();
    const plan = await run(problem, { timeLimitSeconds: 100, signal: stopper.signal, onProgress });
    const objectives = [...reports, plan].map(({ objective }) => objective);
    expect(plan).toMatchObject({ status: 'feasible', stopReason: 'stopped' });
    expect(objectives).toEqual(objectives.toSorted((a, b) => a - b));
    for (const report of [...reports, plan]) expect(checkPlan(problem, report)).toEqual([]);
  });

  test('has a plan even when it is stopped before it starts', async () => {
    const plan = await run(hardProblem(), { signal: AbortSignal.abort() });
    expect(plan).toMatchObject({ status: 'feasible', stopReason: 'stopped' });
    expect(plan.objective).toBeGreaterThan(0.9);
  });

  test('passes on what a progress listener throws', async () => {
    const onProgress = () => {
      throw new Error('full disk');
    };
    await expect(run(hardProblem(), { onProgress })).rejects.toThrow('full disk');
  });

  test('never reads metadata', async () => {
    const plan = await run(sketch([{ metadata: { callback: () => 1 } }]));
    expect(plan.status).toBe('optimal');
  });
});

test('a time limit ends the search', async () => {
  expect(await solve(hardProblem(), { timeLimitSeconds: 0.2 })).toMatchObject({ stopReason: 'time' });
});

test('a seed and a work limit give the same plan on any thread, and another seed another', async () => {
  const options = { workLimit: 30_000, seed: 7 };
  const plan = await solve(hardProblem(), options);
  expect(plan.stopReason).toBe('work');
  expect(withoutTime(await solveInThread(hardProblem(), options))).toEqual(withoutTime(plan));
  expect((await solve(hardProblem(), { ...options, seed: 8 })).loads).not.toEqual(plan.loads);
});

test('a kept thread gives the plans of a new one, also after a stop, and solves two at once on two', async () => {
  const started = vi.fn();
  process.on('worker', started);
  const thread = new SolverThread();
  onTestFinished(() => {
    process.off('worker', started);
    thread.close();
  });
  const again = async () => withoutTime(await thread.solve(hardProblem(), { workLimit: 3000 }));
  const first = await again();
  await thread.solve(hardProblem(), { signal: AbortSignal.abort() });
  expect([await again(), started.mock.calls.length]).toEqual([first, 1]);
  expect([await Promise.all([again(), again()]), started.mock.calls.length]).toEqual([[first, first], 2]);
});

describe('several threads', () => {
  test('give the same plan every time under a work limit', async () => {
    const options = { workLimit: 30_000, threads: 3 };
    const plan = await solve(hardProblem(), options);
    expect(withoutTime(await solve(hardProblem(), options))).toEqual(withoutTime(plan));
  });

  test('prove what one thread proves', async () => {
    const problem = mixedProblem(2, 40);
    const alone = await solve(problem, { timeLimitSeconds: 100 });
    const together = await solveInThread(problem, { timeLimitSeconds: 100, threads: 2 });
    expect([alone.status, together.status]).toEqual(['optimal', 'optimal']);
    expect(together.objective).toBeCloseTo(alone.objective, 9);
  });
});

test('on mid-size problems that mix the rules, no plan beats the bound of a shorter run', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const problem = mixedProblem(seed, 40);
    for (const shipment of problem.shipments) shipment.priority = 0;
    const [short, long] = [
      await solve(problem, { workLimit: 4000 }),
      await solve(problem, { workLimit: 25_000, seed }),
    ];
    if (short.status === 'infeasible') expect(long.objective, `seed ${seed}`).toBeNull();
    if (short.objective === null || long.objective === null) continue;
    if (problem.goal === 'fill') expect(long.objective, `seed ${seed}`).toBeLessThanOrEqual(short.bound + 1e-9);
    else if (long.unloaded.length === 0) expect(long.objective, `seed ${seed}`).toBeGreaterThanOrEqual(short.bound);
  }
});

describe('among plans that are equally full', () => {
  test('it loads more pieces', async () => {
    const plan = await solve(sketch([{ weightKg: 10, volumeM3: 10 }, ...Array(2).fill({ weightKg: 5, volumeM3: 5 })]));
    expect(plan.unloaded.map(({ id }) => id)).toEqual(['a']);
  });

  test('it uses the cheaper vehicles', async () => {
    const vehicles = [
      { maxWeightKg: 20, cost: 9 },
      { count: 2, cost: 4 },
    ];
    const plan = await solve(sketch([{ weightKg: 8 }, { weightKg: 8 }], vehicles));
    expect(plan.loads.map(({ vehicle }) => vehicle)).toEqual(['truck', 'truck']);
  });
});

describe('huge counts', () => {
  const primes = [9_999_991, 9_999_973, 9_999_971, 9_999_943];
  const grains = primes.map((pieces) => ({ weightKg: 10, volumeM3: 10, pieces, splittable: true }));

  test('pieces without a common denominator still fit exactly', async () => {
    const plan = await solve(sketch(grains, [{ count: null }], { goal: 'cost' }), { workLimit: 20_000 });
    expect(plan).toMatchObject({ status: 'optimal', objective: 4 });
  });

  test('pieces finer than the rounding never overload a vehicle', async () => {
    const problem = sketch(grains, [{ maxWeightKg: 13, maxVolumeM3: 13, count: 2 }]);
    const plan = await solve(problem, { workLimit: 20_000 });
    expect(checkPlan(problem, plan)).toEqual([]);
    expect(plan.objective).toBeGreaterThan(0.999);
  });

  test('a hundred thousand idle units cost nothing', async () => {
    const plan = await solve(sketch([{}, {}], [{ count: 100_000 }]));
    expect(plan).toMatchObject({ status: 'optimal', loads: [{ unit: 1 }] });
  });

  test('a plan for millions of vehicles is refused, with the limit', async () => {
    const problem = sketch([{ weightKg: 6e7, pieces: 1e7, splittable: true }], [{ count: null }], { goal: 'cost' });
    await expect(solve(problem)).rejects.toThrow('would fill at least 10,000,000 vehicles; the limit is 100,000');
  });
});
