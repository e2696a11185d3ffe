import { isScore, type Outcome, type Score } from './score.ts';
import type { BenchSet } from './sets/sets.ts';
import type { Method, Reference } from './trial.ts';

export interface Result {
  set: BenchSet;
  instance: string;
  reference: Reference;
  method: Method;
  timeLimitSeconds: number;
  /** The instance is among those that every method ran on. */
  inSample: boolean;
  outcome: Outcome;
  onTarget: boolean;
}

const shown = (value: number | null): string => (value === null ? '-' : String(Number(value.toFixed(8))));
const milliseconds = (value: number): string => `${Math.round(value).toLocaleString('en')} ms`;
const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export function trialLine({ set, instance, reference, method, outcome, onTarget }: Result): string {
  const head = `${`${set.name}/${instance}`.padEnd(38)} ${method.padEnd(5)}`;
  if (!isScore(outcome)) return `${head} ${outcome.miss}: ${outcome.cause}`;
  const { status, objective, bound, elapsedMs, firstPlanMs, peakMemoryMb, overran, faults } = outcome;
  return [
    `${head} ${onTarget ? 'ok  ' : 'MISS'} ${status.padEnd(10)} ${shown(objective).padStart(10)}`,
    `bound ${shown(bound).padEnd(10)} ${reference.kind === 'bound' ? 'simple' : reference.kind} ${shown(reference.objective).padEnd(10)}`,
    milliseconds(elapsedMs).padStart(9),
    ...(set.measuresMemory ? [`first ${milliseconds(firstPlanMs)}`, `${Math.round(peakMemoryMb)} MB`] : []),
    ...(overran ? ['OVERRUN'] : []),
    ...faults.slice(0, 3).map((fault) => `\n!!! ${fault}`),
  ].join(' ');
}

export function faultsOf({ outcome }: Result): string[] {
  if (isScore(outcome)) return outcome.faults.slice(0, 1);
  return outcome.miss === 'failed' ? [`FAILED: ${outcome.cause}`] : [];
}

export function summary(results: Result[]): string {
  const sets = distinct(results.map(({ set }) => set));
  const faults = results.flatMap((result) =>
    faultsOf(result).map((fault) => `- **${result.method} on ${result.set.name}/${result.instance}: ${fault}**`),
  );
  return [
    ...sets.map((set) => setSection(results.filter((result) => result.set === set))),
    faults.length > 0 ? `### FAULTS\n\n${faults.join('\n')}` : 'Every plan passed the checker, and no claim was false.',
  ].join('\n\n');
}

function setSection(results: Result[]): string {
  const [{ set, timeLimitSeconds }] = results;
  const sampled = results.some(({ inSample }) => inSample) && results.some(({ inSample }) => !inSample);
  const rows = distinct(results.map(({ method }) => method)).flatMap((method) => {
    const all = results.filter((result) => result.method === method);
    const sample = all.filter(({ inSample }) => inSample);
    return [
      ...(!sampled || sample.length < all.length ? [methodRow(method, all)] : []),
      ...(sampled ? [methodRow(`${method}, sample`, sample)] : []),
    ];
  });
  const header = [
    'Method',
    'Run',
    'With a plan',
    'At reference',
    'Proven',
    'On target',
    'Mean gap',
    'Mean time',
    'Overruns',
  ];
  const misses = results.filter(({ method, onTarget }) => method === 'auto' && !onTarget);
  return [
    `### ${set.name}: ${set.target}; limit ${timeLimitSeconds} s`,
    table(header, rows),
    ...(misses.length > 0 ? [`auto missed: ${misses.map(({ instance }) => instance).join(', ')}.`] : []),
    ...(set.measuresMemory ? [scaleTable(results)] : []),
  ].join('\n\n');
}

function methodRow(label: string, results: Result[]): string[] {
  const scores = results.map(({ outcome }) => outcome).filter(isScore);
  const count = (test: (score: Score) => boolean): string => String(scores.filter(test).length);
  const refused = results.filter(({ outcome }) => !isScore(outcome) && outcome.miss === 'refused').length;
  const gaps = scores.flatMap(({ gap }) => gap ?? []);
  return [
    label,
    `${results.length - refused}${refused > 0 ? ` (${refused} not taken)` : ''}`,
    count(({ objective }) => objective !== null),
    count(({ reached }) => reached),
    count(({ proven }) => proven),
    String(results.filter(({ onTarget }) => onTarget).length),
    gaps.length > 0 ? percent(Number(mean(gaps).toFixed(8))) : '-',
    scores.length > 0 ? milliseconds(mean(scores.map(({ elapsedMs }) => elapsedMs))) : '-',
    count(({ overran }) => overran),
  ];
}

function scaleTable(results: Result[]): string {
  const rows = results.flatMap(({ instance, method, outcome }) => {
    if (!isScore(outcome) || outcome.gap === null) return [];
    const times = [outcome.firstPlanMs, outcome.elapsedMs].map(milliseconds);
    return [[instance, method, percent(outcome.gap), ...times, `${Math.round(outcome.peakMemoryMb)} MB`]];
  });
  return table(['Instance', 'Method', 'Gap', 'First plan', 'Time', 'Peak memory'], rows);
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function distinct<T>(entries: T[]): T[] {
  return [...new Set(entries)];
}
