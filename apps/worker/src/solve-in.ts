import type { ChildProcess } from 'node:child_process';
import { type Problem, ProblemError, type SolveOptions } from '@loadwright/solver';
import { heapFull, killed, overran, overTheLimit } from './solve-breakdown.ts';
import type { FromSolve, ToSolve } from './solve-messages.ts';

export interface SolveLimits {
  /** Of the whole process. */
  memoryLimitMb: number;
  /** How long a solve may go on after its time is up. */
  overrunSeconds: number;
  /** When cores are short, the server beside it goes first. */
  yieldsToServer?: boolean;
}

type Answer = FromSolve & { type: 'plan' };

const COMPLAINT_LENGTH = 4000;

/** One solve in a process that is free. After a rejection, the process must be ended. */
export function solveIn(
  child: ChildProcess,
  problem: Problem,
  { signal, onProgress, ...settings }: SolveOptions,
  { memoryLimitMb, overrunSeconds }: SolveLimits,
  abandon: AbortSignal,
): Promise<Answer> {
  const undo: (() => unknown)[] = [];
  // A message that cannot be sent means that the process has ended, which is reported with its cause.
  const send = (message: ToSolve): unknown => child.send(message, () => {});

  return new Promise<Answer>((resolve, reject) => {
    let complaint = '';
    function onComplaint(chunk: Buffer): void {
      complaint = `${complaint}${chunk}`.slice(0, COMPLAINT_LENGTH);
    }
    function onMessage(message: FromSolve): void {
      try {
        if (message.type === 'progress') onProgress?.(message.plan);
        else if (message.type === 'plan') resolve(message);
        else reject(errorOf(message, memoryLimitMb));
      } catch (error) {
        reject(error);
      }
    }
    function onClose(code: number | null, cause: NodeJS.Signals | null): void {
      if (cause === 'SIGKILL') reject(killed());
      else reject(new Error(`The solver’s process ended with ${cause ?? `code ${code}`}. ${complaint}`));
    }
    function onAbort(source: AbortSignal | undefined, listener: () => void): void {
      if (source?.aborted) listener();
      source?.addEventListener('abort', listener);
      undo.push(() => source?.removeEventListener('abort', listener));
    }

    child.on('message', onMessage).on('close', onClose).on('error', reject).stderr?.on('data', onComplaint);
    undo.push(() => child.off('message', onMessage).off('close', onClose).off('error', reject));
    undo.push(() => child.stderr?.off('data', onComplaint));
    if (settings.timeLimitSeconds) {
      const seconds = settings.timeLimitSeconds + overrunSeconds;
      const deadline = setTimeout(() => reject(overran(overrunSeconds)), seconds * 1000);
      undo.push(() => clearTimeout(deadline));
    }
    send({ type: 'solve', problem, settings, memoryLimitMb });
    onAbort(signal, () => send({ type: 'stop' }));
    onAbort(abandon, () => reject(abandon.reason));
  }).finally(() => {
    for (const step of undo) step();
  });
}

function errorOf(message: Exclude<FromSolve, { type: 'progress' | 'plan' }>, memoryLimitMb: number): Error {
  if (message.type === 'refused') return new ProblemError(message.errors);
  if (message.type === 'threw') return new Error(`The solver threw ${message.stack}`);
  return message.type === 'heap full' ? heapFull() : overTheLimit(memoryLimitMb);
}
