import type { ReactNode } from 'react';
import { decimal, percent } from '../../format/figures.ts';

export interface Point {
  elapsedMs: number;
  objective: number | null;
  bound: number | null;
}

type Goal = 'FILL' | 'COST';

const figureOf = (goal: Goal, value: number): string => (goal === 'FILL' ? percent(value) : decimal(value, 2));

/** The best plan and its bound in words. */
export function progressSentence(goal: Goal, { objective, bound }: Point): string | undefined {
  if (objective === null) return undefined;
  const best = `Best ${goal === 'FILL' ? 'fill' : 'cost'} so far: ${figureOf(goal, objective)}.`;
  if (bound === null) return best;
  // Rounded away from the plan, so that the claim stays true.
  const outward = goal === 'FILL' ? Math.ceil(bound * 1000) / 1000 : Math.floor(bound * 100) / 100;
  return `${best} No plan can beat ${figureOf(goal, outward)}.`;
}

/** The best plan closing in on its bound, from the start of the search to `untilMs`. */
export function ProgressChart({ goal, points, untilMs }: { goal: Goal; points: Point[]; untilMs: number }): ReactNode {
  const values = points.flatMap(({ objective, bound }) => [objective ?? [], bound ?? []].flat());
  if (values.length === 0) return null;
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const end = Math.max(untilMs, ...points.map(({ elapsedMs }) => elapsedMs), 1);
  const y = (value: number): number => (high > low ? 94 - (88 * (value - low)) / (high - low) : 50);
  function steps(key: 'objective' | 'bound'): string | undefined {
    const known = points.flatMap((point) =>
      point[key] === null ? [] : [[(point.elapsedMs / end) * 100, y(point[key])]],
    );
    return known.length > 0
      ? `M${known[0]} ${known.map(([across, down]) => `H${across} V${down}`).join(' ')} H100`
      : undefined;
  }
  const exact = (value: number): string =>
    goal === 'FILL' ? `${decimal(Math.floor(value * 1e5) / 1e3)}%` : decimal(value, 2);
  return (
    <figure className="grid grid-cols-[auto_1fr] gap-x-2 gap-y-1 text-xs text-muted">
      <div className={`figure flex flex-col ${high > low ? 'justify-between' : 'justify-center'}`}>
        <span>{exact(high)}</span>
        {high > low && <span>{exact(low)}</span>}
      </div>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label="The best plan and its bound over time"
        className="h-24 w-full rounded-sm border-b border-l border-edge fill-none stroke-2"
      >
        <path d={steps('bound')} className="stroke-muted" strokeDasharray="4 4" vectorEffect="non-scaling-stroke" />
        <path d={steps('objective')} className="stroke-accent" vectorEffect="non-scaling-stroke" />
      </svg>
      <figcaption className="col-start-2 flex justify-between gap-3">
        <span>0 s</span>
        <span className="flex items-center gap-1.5">
          <i className="w-5 border-t-2 border-accent" /> Best plan
          <i className="ml-2 w-5 border-t-2 border-dashed border-muted" /> Bound
        </span>
        <span className="tabular-nums">{decimal(end / 1000, 1)} s</span>
      </figcaption>
    </figure>
  );
}
