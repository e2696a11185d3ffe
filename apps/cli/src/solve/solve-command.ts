import {
  type Plan,
  type Problem,
  ProblemError,
  type ProblemIssue,
  type SolveOptions,
  solveInThread,
} from '@loadwright/solver';
import type { Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { addSheetFlags, collect } from '../inspect/sheet-flags.ts';
import { figure } from '../terminal/figures.ts';
import { writeJson, writeLines } from '../terminal/printable.ts';
import { describePlan } from './describe-plan.ts';
import { startProgressLine } from './progress-line.ts';
import { type ProblemFlags, readProblem } from './read-problem.ts';
import { addSearchFlags, type SearchFlags, solveOptionsFrom, withFlagName } from './search-flags.ts';
import { PRESET_CODES } from './vehicle-flag.ts';

interface SolveFlags extends ProblemFlags, SearchFlags {
  json?: boolean;
}

const ERRORS_SHOWN = 50;

const EXAMPLES = `
Examples:
  loadwright solve examples/tbj10.json
  loadwright solve examples/packing-list.csv --vehicle 40hc:2
  loadwright solve examples/monday.csv --vehicles examples/fleet.csv --goal cost
  loadwright solve examples/tbj10.csv --vehicle TBJ10,kg=10000,m3=16.81,count=2
  loadwright solve orders.csv --goal cost --vehicle truck,kg=24000,m3=90,count=any

Vehicle presets: ${PRESET_CODES}

Ctrl-C stops the search and prints the best plan so far.
Exit codes: 0 done, 1 our own failure, 2 bad input, 3 no plan.`;

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('plan the loads for a problem file, or for a sheet of shipments')
    .argument('<file>', 'a problem as JSON, shipments as CSV, XLSX, XLS, ODS or JSON, or - for standard input')
    .option('--json', 'print the plan as JSON')
    .helpOption('-h, --help', 'show this help')
    .optionsGroup('The problem (each replaces what a problem file says):')
    .option(
      '--vehicle <spec>',
      'PRESET, PRESET:COUNT or NAME,kg=N,m3=N and, if need be, ldm=N, count=N|any, cost=N, features=A+B or any other vehicle key; repeatable',
      collect,
    )
    .option('--vehicles <file>', 'a sheet of vehicles, to which any --vehicle is added')
    .option('--vehicles-sheet <name>', 'as --sheet, for that file')
    .option('--vehicles-column <column=what>', 'as --column, for that file', collect)
    .option('--goal <goal>', 'fill the fleet, or load everything at least cost: fill or cost (default: fill)')
    .option('--weight-share <share>', '1 counts only weight, 0 only volume (default: 0.5)')
    .option('--incompatible <a,b>', 'two categories that never share a vehicle; repeatable', collect)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: SolveFlags) => {
      process.exitCode = await runSolve(file, flags);
    });
  addSearchFlags(command);
  addSheetFlags(command);
}

async function runSolve(file: string, flags: SolveFlags): Promise<number> {
  try {
    const options = await solveOptionsFrom(flags);
    const problem = await readProblem(file, flags);
    const plan = await solveUntilInterrupted(problem, options);
    if (flags.json) writeJson(plan);
    else writeLines(process.stdout, describePlan(problem, plan));
    return plan.objective === null ? EXIT.noPlan : EXIT.done;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const errors = error.errors.map(withFlagName);
    if (flags.json) writeJson({ errors });
    else writeLines(process.stderr, describeErrors(errors));
    return EXIT.badInput;
  }
}

/** The search runs in a thread, so that this one is free to hear Ctrl-C. */
async function solveUntilInterrupted(problem: Problem, options: SolveOptions): Promise<Plan> {
  const interruption = new AbortController();
  const stop = (): void => interruption.abort();
  const progress = startProgressLine(problem.goal);
  // Not `once`: under npm or npx one Ctrl-C arrives twice, and the second would end the process without its plan.
  process.on('SIGINT', stop);
  try {
    return await solveInThread(problem, { ...options, signal: interruption.signal, onProgress: progress?.show });
  } finally {
    process.off('SIGINT', stop);
    progress?.clear();
  }
}

function describeErrors(errors: ProblemIssue[]): string[] {
  const hidden = errors.length - ERRORS_SHOWN;
  return [
    ...errors.slice(0, ERRORS_SHOWN).map(({ path, message }) => `${path || 'The problem'}: ${message}`),
    ...(hidden > 0 ? [`… and ${figure(hidden)} more, which --json lists.`] : []),
  ];
}
