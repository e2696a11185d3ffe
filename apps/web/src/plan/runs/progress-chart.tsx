import type { ReactNode } from 'react';
import { decimal, money, percent } from '../../format/figures.ts';
import { useTeam } from '../../shell/session.ts';
import type { Plan, Run } from '../plan.ts';

export interface Point {
  elapsedMs: number;
  objective: number | null;
  bound: number | null;
}

/** What a run's objective is, and how it reads. */
export interface Measure {
  name: string;
  format(value: number): string;
  /** A bound is rounded away from the plan, so that the claim stays true. */
  outward(bound: number): number;
}

export function useMeasure(plan: Plan, { goal }: Run): Measure {
  const { currency } = useTeam();
  if (goal === 'FILL') return { name: 'fill', format: percent, outward: (bound) => Math.ceil(bound * 1000) / 1000 };
  if (plan.vehicles.some(({ vehicle, availableCount }) => vehicle.cost === null && availableCount !== 0))
    return { name: 'number of vehicles', format: decimal, outward: (bound) => Math.ceil(bound - 1e-9) };
  return { name: 'cost', format: (cost) => money(cost, currency), outward: Math.floor };
}

/** The best plan and its bound in words. */
export function progressSentence({ name, format, outward }: Measure, { objective, bound }: Point): string | undefined {
  if (objective === null) return undefined;
  const best = `Best ${name} so far: ${format(objective)}.`;
  return bound === null ? best : `${best} No plan can beat ${format(outward(bound))}.`;
}

/** The best plan closing in on its bound, from the start of the search to `untilMs`. */
export function ProgressChart({
  measure,
  points,
  untilMs,
}: {
  measure: Measure;
  points: Point[];
  untilMs: number;
}): ReactNode {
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
    measure.name === 'fill' ? `${decimal(Math.floor(value * 1e5) / 1e3)}%` : measure.format(value);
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
