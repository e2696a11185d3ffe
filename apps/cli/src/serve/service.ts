import { inspect } from 'node:util';
import { DatabaseSetupError } from '@loadwright/db';
import type { Logger } from 'pino';
import { EXIT } from '../exit-codes.ts';
import { type Environment, readEnvironment, unknownVariables } from './environment.ts';
import { createLog } from './log.ts';
import { StartUpError } from './start-up-error.ts';
import { withoutSecrets } from './without-secrets.ts';

export interface Service {
  environment: Environment;
  log: Logger;
  /** Steps run in the reverse of the order that they were added in. */
  onStop(step: () => Promise<unknown>): void;
  /** Stops the service, with an explanation. */
  fail(message: string): void;
}

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STOP_DEADLINE_MS = 20_000;

/** Sets a service up, runs it until a signal comes, and takes down whatever was set up. */
export const runService = (setUp: (service: Service) => Promise<void>): Promise<never> => run(setUp, 'until stopped');

/** The same for a command that ends by itself. */
export const runTask = (task: (service: Service) => Promise<void>): Promise<never> => run(task, 'once');

async function run(setUp: (service: Service) => Promise<void>, span: 'once' | 'until stopped'): Promise<never> {
  const steps: (() => Promise<unknown>)[] = [];
  let fail: Service['fail'] = () => {};
  const stopped = new Promise<StartUpError | undefined>((resolve) => {
    fail = (message) => resolve(new StartUpError(message));
    // Not `once`: under npm, one Ctrl-C arrives twice.
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve(undefined));
  });
  stopped.then(() => setTimeout(() => process.exit(EXIT.failure), STOP_DEADLINE_MS));

  let exitCode: number = EXIT.done;
  let environment: Environment | undefined;
  function report(error: unknown): void {
    const explained = error instanceof StartUpError || error instanceof DatabaseSetupError;
    console.error(withoutSecrets(explained ? error.message : inspect(error), environment));
  }
  // Whatever read the log may go away, and the service goes on.
  process.stderr.on('error', () => {});
  try {
    environment = readEnvironment();
    const log = await createLog(environment);
    for (const name of unknownVariables())
      log.warn(`${name} is not a setting of Loadwright, and is ignored. Is it misspelt?`);
    await setUp({ environment, log, onStop: (step) => steps.unshift(step), fail });
    const failure = span === 'until stopped' && (await stopped);
    if (failure) throw failure;
  } catch (error) {
    report(error);
    exitCode = error instanceof StartUpError ? error.exitCode : EXIT.failure;
  }
  for (const step of steps) await step().catch(report);
  process.exit(exitCode);
}
