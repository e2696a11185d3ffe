import { type HgaParameters, ProblemError, type ProblemIssue, type SolveOptions } from '@loadwright/solver';
import { type Command, Option } from 'commander';
import { z } from 'zod';
import { inputName, readInput } from '../terminal/read-input.ts';
import { badFlag, numberFrom } from './flag-values.ts';
import { readJson } from './read-json.ts';

export interface SearchFlags extends Record<string, unknown> {
  algorithm?: string;
  startFrom?: string;
}

const OTHER_FLAGS = {
  algorithm: new Option('--algorithm <name>', "auto, or hga for the paper's genetic algorithm (default: auto)"),
  startFrom: new Option('--start-from <plan.json>', 'an earlier plan, whose shipments stay put if that costs nothing'),
};

const LIMIT_FLAGS = {
  timeLimitSeconds: new Option('--time-limit <seconds>', 'when to stop (default: 10, or none with --work-limit)'),
  workLimit: new Option('--work-limit <steps>', 'stop after this much work; the same seed then gives the same plan'),
  seed: new Option('--seed <n>', 'of the random choices (default: 1)'),
  threads: new Option('--threads <n>', 'searches to run side by side (default: 1)'),
} satisfies Partial<Record<keyof SolveOptions, Option>>;

const HGA_FLAGS: Record<keyof HgaParameters, Option> = {
  populationSize: new Option('--population-size <n>', 'individuals in a generation (default: 60)'),
  generations: new Option('--generations <n>', 'generations to breed (default: 300)'),
  crossoverRate: new Option('--crossover-rate <share>', 'chance that two parents cross (default: 0.85)'),
  mutationRate: new Option('--mutation-rate <share>', 'chance that a gene is swapped (default: 0.02)'),
  initialTemperature: new Option('--initial-temperature <t>', 'for accepting worse children (default: 250)'),
  coolingRate: new Option('--cooling-rate <share>', 'temperature kept each generation (default: 0.89)'),
  selectionPressure: new Option('--selection-pressure <a>', 'from 1 to 2 (default: 1.5)'),
};

const earlierPlan = z.object({
  loads: z.array(
    z.object({
      vehicle: z.string(),
      unit: z.number(),
      shipments: z.array(z.object({ id: z.string(), pieces: z.number() })),
    }),
  ),
});

export function addSearchFlags(command: Command): void {
  command.optionsGroup('The search:');
  for (const option of Object.values({ ...OTHER_FLAGS, ...LIMIT_FLAGS })) command.addOption(option);
  command.optionsGroup('With --algorithm hga:');
  for (const option of Object.values(HGA_FLAGS)) command.addOption(option);
}

export async function solveOptionsFrom(flags: SearchFlags): Promise<SolveOptions> {
  const { algorithm = 'auto', startFrom } = flags;
  if (algorithm !== 'auto' && algorithm !== 'hga') throw badFlag('--algorithm', 'must be "auto" or "hga"');
  const stray = Object.values(HGA_FLAGS).find((option) => flags[option.attributeName()] !== undefined);
  if (stray && algorithm !== 'hga') throw badFlag(`--${stray.name()}`, 'needs --algorithm hga');
  return {
    algorithm,
    ...numbersFrom(LIMIT_FLAGS, flags),
    ...(stray && { hga: numbersFrom(HGA_FLAGS, flags) }),
    ...(startFrom !== undefined && { startFrom: await readEarlierPlan(startFrom) }),
  };
}

/** The solver names a bad option by its key; the user knows it by its flag. */
export function withFlagName(issue: ProblemIssue): ProblemIssue {
  const [, key, rest] = /^options\.(?:hga\.)?(\w+)\.?(.*)$/.exec(issue.path) ?? [];
  const option = Object.entries({ ...LIMIT_FLAGS, ...HGA_FLAGS, ...OTHER_FLAGS }).find(([name]) => name === key)?.[1];
  return option ? { ...issue, path: `--${option.name()}${rest && `, ${rest}`}` } : issue;
}

function numbersFrom(options: Record<string, Option>, flags: SearchFlags): Record<string, number> {
  return Object.fromEntries(
    Object.entries(options).flatMap(([key, option]) => {
      const text = flags[option.attributeName()];
      return typeof text === 'string' ? [[key, numberFrom(`--${option.name()}`, text)]] : [];
    }),
  );
}

async function readEarlierPlan(file: string): Promise<SolveOptions['startFrom']> {
  const path = inputName(file);
  const parsed = earlierPlan.safeParse(readJson(await readInput(file), path));
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0].path.join('.') || 'loads';
  throw new ProblemError([{ path, message: `is not a plan as --json prints it: ${place} is missing or malformed` }]);
}
