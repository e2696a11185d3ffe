import { parseArgs } from 'node:util';
import { type BenchSet, SETS } from './sets/sets.ts';
import { METHODS, type Method } from './trial.ts';

export const USAGE = `Usage: npm run bench -- [FOLDER] [flags]

FOLDER holds the outside sets, in the folders 2cbp, bppc, freight and ortec. Without it they are left out.

  --sets A,B            ${SETS.map(({ name }) => name).join(', ')}
  --methods A,B         ${METHODS.join(', ')}
  --filter PATTERN      Only instances whose name matches this regular expression
  --sample N            At most N instances of each set, evenly spread
  --baseline-sample N   The slow rivals, hga and highs, on at most N of those
  --time-limit SECONDS  In place of each set's own limit
  --seed N              Of the searches and of the generated sets (default: 1)
  --threads N           For auto (default: 1)

A line for each trial goes to standard error, and the Markdown summary to standard output.
The exit code is 1 when auto or hga crashed, broke a rule or made a false claim.`;

export interface Flags {
  help: boolean;
  dataFolder: string;
  sets: BenchSet[];
  methods: Method[];
  filter: RegExp;
  sample: number;
  baselineSample: number;
  timeLimitSeconds?: number;
  seed: number;
  threads: number;
}

export function readFlags(args: string[]): Flags {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: 'boolean', default: false },
      sets: text,
      methods: text,
      filter: text,
      sample: text,
      'baseline-sample': text,
      'time-limit': text,
      seed: text,
      threads: text,
    },
  });
  const number = (flag: Exclude<keyof typeof values, 'help'>): number | undefined => {
    if (values[flag] === undefined) return undefined;
    if (!(Number(values[flag]) >= 0)) throw new Error(`--${flag} takes a number, not "${values[flag]}".`);
    return Number(values[flag]);
  };
  const [dataFolder = ''] = positionals;
  const sets = values.sets
    ? choose(values.sets, SETS, ({ name }) => name)
    : SETS.filter(({ outside }) => dataFolder || !outside);
  const lacking = sets.find(({ outside }) => outside && !dataFolder);
  if (lacking) throw new Error(`The set ${lacking.name} needs the folder of outside sets.`);
  return {
    help: values.help,
    dataFolder,
    sets,
    methods: values.methods ? choose(values.methods, METHODS, String) : [...METHODS],
    filter: new RegExp(values.filter ?? ''),
    sample: number('sample') ?? Infinity,
    baselineSample: number('baseline-sample') ?? Infinity,
    timeLimitSeconds: number('time-limit'),
    seed: number('seed') ?? 1,
    threads: number('threads') ?? 1,
  };
}

function choose<T>(list: string, choices: readonly T[], nameOf: (choice: T) => string): T[] {
  return list.split(',').map((name) => {
    const choice = choices.find((candidate) => nameOf(candidate) === name);
    if (!choice) throw new Error(`"${name}" is not one of ${choices.map(nameOf).join(', ')}.`);
    return choice;
  });
}

export function evenSample<T>(entries: T[], size: number): T[] {
  if (size >= entries.length) return entries;
  return Array.from({ length: size }, (_, index) => entries[Math.floor(((index + 0.5) * entries.length) / size)]);
}
