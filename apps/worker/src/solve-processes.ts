import { type ChildProcess, fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Plan, Problem, SolveOptions } from '@loadwright/solver';
import { type SolveLimits, solveIn } from './solve-in.ts';

/** The path holds from `src`, and from a bundle that has its own `solve-process.js` beside it. */
const ENTRY = fileURLToPath(new URL('../dist/solve-process.js', import.meta.url));
/** A process is used again to save its start-up, but not once it has grown: ending it gives back all its memory. */
const LARGEST_KEPT_MB = 256;
const NICENESS = 10;
const IDLE_MS = 60_000;

/** Gives each solve a process to itself, so that nothing it does, not even a fatal error in V8, harms anything else. */
export class SolveProcesses {
  private readonly idle = new Map<ChildProcess, NodeJS.Timeout>();

  constructor(private readonly limits: SolveLimits) {
    if (!existsSync(ENTRY)) throw new Error(`${ENTRY} is missing. Run \`npm run build\`.`);
  }

  /** `options.signal` asks for the best plan so far. `abandon` ends the solve at once, and rejects. */
  async solve(problem: Problem, options: SolveOptions, abandon: AbortSignal): Promise<Plan> {
    abandon.throwIfAborted();
    const child = this.take();
    let reusable = false;
    try {
      const { plan, memoryMb } = await solveIn(child, problem, options, this.limits, abandon);
      reusable = memoryMb < Math.min(LARGEST_KEPT_MB, this.limits.memoryLimitMb / 2);
      return plan;
    } finally {
      if (reusable)
        this.idle.set(
          child,
          setTimeout(() => this.retire(child), IDLE_MS),
        );
      else this.retire(child);
    }
  }

  /** For when no solve is under way. */
  close(): void {
    for (const child of this.idle.keys()) this.retire(child);
  }

  private take(): ChildProcess {
    const [waiting] = this.idle.keys();
    if (waiting) {
      this.forget(waiting);
      return waiting;
    }
    const child = fork(ENTRY, { execArgv: [], serialization: 'advanced', stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
    if (this.limits.yieldsToServer && child.pid) setPriority(child.pid, Math.min(getPriority() + NICENESS, 19));
    return child.on('error', () => this.retire(child)).on('exit', () => this.forget(child));
  }

  private retire(child: ChildProcess): void {
    this.forget(child);
    child.kill('SIGKILL');
  }

  private forget(child: ChildProcess): void {
    clearTimeout(this.idle.get(child));
    this.idle.delete(child);
  }
}
