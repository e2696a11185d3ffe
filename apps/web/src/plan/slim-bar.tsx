import type { ReactNode } from 'react';
import { percent } from '../format/figures.ts';

export interface Slice {
  key: string;
  amount: number;
  /** A Tailwind background. */
  colour: string;
}

interface SlimBarProps {
  label: string;
  slices: Slice[];
  rated: number;
  usable: number;
  format(value: number): string;
  over?: boolean;
}

/** Past this, the slices would be thinner than the gaps between them. */
const MOST_SLICES = 40;

/** One limit of a vehicle, for screens that show many at once. What may not be used is hatched. */
export function SlimBar({ label, slices, rated, usable, format, over }: SlimBarProps): ReactNode {
  const total = slices.reduce((sum, { amount }) => sum + amount, 0);
  const width = (amount: number): string => `${(amount / Math.max(rated, total)) * 100}%`;
  const room = over ? `${format(total - usable)} over` : `${format(Math.max(0, usable - total))} free`;
  return (
    <div className="grid grid-cols-[3rem_1fr_2.75rem_6.5rem] @max-[19rem]:grid-cols-[3rem_1fr_2.75rem] items-center gap-2 text-xs">
      <span className="text-muted">{label}</span>
      <div
        role="img"
        aria-label={`${label}: ${percent(total / rated)} full`}
        className="relative flex h-3 overflow-hidden rounded-sm bg-well"
      >
        {(slices.length > MOST_SLICES ? mergedByColour(slices) : slices).map(({ key, amount, colour }) => (
          <div
            key={key}
            className={`shadow-[inset_-1px_0_var(--color-card)] ${over ? 'bg-bad' : colour}`}
            style={{ width: width(amount) }}
          />
        ))}
        {usable < Math.max(rated, total) && (
          <div
            className="absolute inset-y-0 right-0 border-l-2 border-ink bg-[repeating-linear-gradient(135deg,var(--color-edge)_0_1px,transparent_1px_5px)]"
            style={{ width: width(Math.max(rated, total) - usable) }}
          />
        )}
      </div>
      <b className={`figure font-semibold ${over ? 'text-bad' : ''}`}>{percent(total / rated)}</b>
      <span className={`text-right tabular-nums @max-[19rem]:hidden ${over ? 'font-medium text-bad' : 'text-muted'}`}>
        {room}
      </span>
    </div>
  );
}

function mergedByColour(slices: Slice[]): Slice[] {
  const amounts = new Map<string, number>();
  for (const { colour, amount } of slices) amounts.set(colour, (amounts.get(colour) ?? 0) + amount);
  return [...amounts].map(([colour, amount]) => ({ key: colour, colour, amount }));
}
