import type { Goal, Plan } from '@loadwright/solver';
import { figure, percent } from '../terminal/figures.ts';

const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressLine {
  show(plan: Plan): void;
  clear(): void;
}

/** One line on standard error that is redrawn in place. Undefined when that is not a terminal. */
export function startProgressLine(goal: Goal): ProgressLine | undefined {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const start = performance.now();
  const shown = goal === 'fill' ? percent : figure;
  let state = 'looking for a first plan';
  const timer = setInterval(() => {
    const line = `${((performance.now() - start) / 1000).toFixed(1)} s: ${state}. Ctrl-C stops and keeps the best.`;
    // A line that wraps cannot be redrawn.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REDRAW_MS);
  return {
    show({ objective, bound }) {
      if (objective !== null) state = `${goal} ${shown(objective)}${bound === null ? '' : `, bound ${shown(bound)}`}`;
    },
    clear() {
      clearInterval(timer);
      stderr.write(CLEAR_LINE);
    },
  };
}
