import { cpus } from 'node:os';
import { evenSample, type Flags, readFlags, USAGE } from './flags.ts';
import { faultsOf, type Result, summary, trialLine } from './report.ts';
import { isScore, score } from './score.ts';
import type { BenchSet } from './sets/sets.ts';
import type { Method } from './trial.ts';
import { TrialRunner } from './trial-runner.ts';

const SLOW_RIVALS: Method[] = ['hga', 'highs'];
const OUR_METHODS: Method[] = ['auto', 'hga'];

async function* runSet(set: BenchSet, flags: Flags, runner: TrialRunner): AsyncGenerator<Result> {
  const named = set.instances(flags).filter(({ name }) => flags.filter.test(name));
  const instances = evenSample(named, flags.sample);
  const sample = new Set(evenSample(instances, flags.baselineSample));
  const timeLimitSeconds = flags.timeLimitSeconds ?? set.timeLimitSeconds;
  for (const instance of instances) {
    const { problem, reference } = instance.load();
    const inSample = sample.has(instance);
    for (const method of flags.methods) {
      if (!inSample && SLOW_RIVALS.includes(method)) continue;
      if (set.measuresMemory) runner.end(method);
      const threads = method === 'auto' ? flags.threads : 1;
      const { seed } = flags;
      const answer = await runner.run({ method, problem, timeLimitSeconds, seed, threads, warmUps: set.warmUps ?? 0 });
      const outcome = 'miss' in answer ? answer : score(problem, reference, answer, timeLimitSeconds);
      const onTarget = isScore(outcome) && outcome.faults.length === 0 && set.meets(outcome, problem.goal);
      yield { set, instance: instance.name, reference, method, timeLimitSeconds, inSample, outcome, onTarget };
    }
  }
}

async function runBenchmark(flags: Flags): Promise<void> {
  const runner = new TrialRunner();
  const results: Result[] = [];
  try {
    for (const set of flags.sets)
      for await (const result of runSet(set, flags, runner)) {
        console.error(trialLine(result));
        results.push(result);
      }
  } finally {
    runner.endAll();
  }
  console.log(`Seed ${flags.seed}, threads ${flags.threads}, Node ${process.version}, ${cpus()[0]?.model}.\n`);
  console.log(summary(results));
  if (results.some((result) => OUR_METHODS.includes(result.method) && faultsOf(result).length > 0))
    process.exitCode = 1;
}

try {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) console.log(USAGE);
  else await runBenchmark(flags);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nSee npm run bench -- --help.`);
  process.exitCode = 2;
}
