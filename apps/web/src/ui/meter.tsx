import type { ReactNode } from 'react';
import { percent } from '../format/figures.ts';

/** A utilisation as a figure with its bar. */
export function Meter({ fraction }: { fraction: number }): ReactNode {
  return (
    <div className="flex items-center gap-2">
      <span className="figure shrink-0 sm:w-11">{percent(fraction)}</span>
      <span aria-hidden className="h-1.5 min-w-12 flex-1 overflow-hidden rounded-full bg-well max-sm:hidden">
        <span className="block h-full bg-accent" style={{ width: `${fraction * 100}%` }} />
      </span>
    </div>
  );
}

export function Stats({ figures }: { figures: Record<string, string | undefined> }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-4 sm:flex sm:flex-wrap sm:gap-x-10">
      {Object.entries(figures).map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="text-base font-semibold tabular-nums">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
