import type { ReactNode } from 'react';
import { percent } from '../../format/figures.ts';
import type { Line } from './version.ts';

/** Past this, the slices would be thinner than the gaps between them. */
const MOST_SLICES = 80;
/** Neighbours stay far apart in hue, however many there are. */
const GOLDEN_ANGLE = 137.508;

export const cargoColour = (index: number): string =>
  index < MOST_SLICES
    ? `oklch(var(--cargo-lightness) 0.085 ${(255 + index * GOLDEN_ANGLE) % 360})`
    : 'var(--color-edge)';

interface LoadBarProps {
  label: string;
  measure: 'weightKg' | 'volumeM3' | 'loadingMetres';
  format(value: number): string;
  lines: Line[];
  total: number;
  rated: number;
  usable: number;
  /** The index of the line that the pointer is on, in any bar of the load. */
  pointed: number | undefined;
  onPoint(index: number | undefined): void;
}

/** One limit of a vehicle, cut into its shipments. What may not be used is hatched. */
export function LoadBar({
  label,
  measure,
  format,
  lines,
  total,
  rated,
  usable,
  pointed,
  onPoint,
}: LoadBarProps): ReactNode {
  const share = (amount: number): number => (rated > 0 ? amount / rated : 0);
  const width = (amount: number): string => `${share(amount) * 100}%`;
  const rest = lines.slice(MOST_SLICES).reduce((sum, line) => sum + line[measure], 0);
  return (
    <div className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1 lg:grid-cols-[3.5rem_1fr_13rem]">
      <span className="text-muted">{label}</span>
      <div
        role="img"
        aria-label={`${label}: ${percent(share(total))} full`}
        className="relative order-last col-span-2 flex h-8 overflow-hidden rounded bg-well lg:order-none lg:col-span-1"
        onPointerLeave={() => onPoint(undefined)}
      >
        {lines.slice(0, MOST_SLICES).map((line, index) => (
          <div
            key={line.shipment.id}
            title={`${line.reference}: ${format(line[measure])}`}
            onPointerEnter={() => onPoint(index)}
            className={`flex min-w-0 flex-wrap justify-center overflow-hidden shadow-[inset_-1px_0_var(--color-card)] ${pointed === index ? 'outline-2 -outline-offset-2 outline-black' : ''}`}
            style={{ width: width(line[measure]), background: cargoColour(index) }}
          >
            {/* A label that does not fit wraps below this strut, out of sight. */}
            <i className="h-full" />
            <span className="whitespace-nowrap px-0.5 text-xs font-medium leading-8 text-black">{line.reference}</span>
          </div>
        ))}
        {rest > 0 && (
          <div title={`Others: ${format(rest)}`} style={{ width: width(rest), background: cargoColour(MOST_SLICES) }} />
        )}
        {usable < rated && (
          <div
            title={`Usable up to ${format(usable)}`}
            className="absolute inset-y-0 right-0 border-l-2 border-ink bg-[repeating-linear-gradient(135deg,var(--color-edge)_0_1px,transparent_1px_6px)]"
            style={{ width: width(rated - usable) }}
          />
        )}
      </div>
      <div className="flex items-center justify-end gap-2 text-right tabular-nums lg:justify-between">
        <b className="font-semibold lg:w-12 lg:shrink-0">{percent(share(total))}</b>
        <span className="text-xs text-muted">
          {format(total)} of {format(rated)}
          {usable < rated && <span className="block">{format(usable)} usable</span>}
        </span>
      </div>
    </div>
  );
}
