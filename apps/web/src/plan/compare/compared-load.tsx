import type { ReactNode } from 'react';
import { counted } from '../../format/figures.ts';
import { useUnits } from '../../format/units.ts';
import { Badge } from '../../ui/badge.tsx';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { type Slice, SlimBar } from '../slim-bar.tsx';
import { loadName } from '../version/version.ts';
import type { Comparison, Move } from './comparison.ts';

type Loads = Comparison['vehicles'][number]['loads'];
type Load = NonNullable<Loads[number]>;

interface ComparedLoadProps {
  label?: string;
  /** The vehicle in every version, and which of them to draw. */
  loads: Loads;
  position: number;
  moves: Move[];
}

/** One vehicle in one version. It marks what arrives; the first of just two versions marks what leaves. */
export function ComparedLoad({ label, loads, position, moves }: ComparedLoadProps): ReactNode {
  const units = useUnits();
  const [before, load] = [loads[0], loads[position]];
  const leaving = before ? moves.filter(({ from }) => from?.id === before.id) : [];
  const arriving = load ? moves.filter(({ to }) => to?.id === load.id) : [];
  const changes = [...arriving.map((move) => ({ move, on: true })), ...leaving.map((move) => ({ move, on: false }))];
  const [shown, more] = useFirstFew(position === 0 ? [] : changes);
  const slices = (measure: 'weightKg' | 'volumeM3'): Slice[] =>
    load
      ? position === 0
        ? sliced(load, measure, leaving, 'bg-bad')
        : sliced(load, measure, arriving, 'bg-good')
      : [];
  return (
    <div className="@container relative min-w-0 space-y-1.5">
      <p className="space-x-1.5 text-xs text-muted empty:hidden">
        {label && <span>{label}</span>}
        {!load && <Badge>Not used</Badge>}
        {load && !before && <Badge tone="accent">Added</Badge>}
        {load && loadName(load) !== loadName(loads.find(Boolean) as Load) && <span>as {loadName(load)}</span>}
      </p>
      {load && (
        <>
          <SlimBar
            label="Weight"
            slices={slices('weightKg')}
            rated={load.maxWeightKg}
            usable={load.usableWeightKg}
            format={units.weight}
          />
          <SlimBar
            label="Volume"
            slices={slices('volumeM3')}
            rated={load.maxVolumeM3}
            usable={load.usableVolumeM3}
            format={units.volume}
          />
        </>
      )}
      {shown.length > 0 && (
        <ul className="flex flex-wrap gap-1 pt-0.5">
          {shown.map(({ move, on }) => (
            <li
              key={`${move.shipment.id} ${move.from?.id} ${move.to?.id}`}
              className="min-w-0"
              title={routeOf(move, on)}
            >
              <Badge tone={on ? 'good' : 'bad'}>
                {on ? '+' : '−'} {lotOf(move, on ? load : before)}
                {/* Three or four columns leave no room for it. */}
                <span className={loads.length > 2 && move.kind === 'MOVED' ? 'lg:sr-only' : ''}>
                  , {routeOf(move, on)}
                </span>
              </Badge>
            </li>
          ))}
        </ul>
      )}
      {more}
    </div>
  );
}

function lotOf({ reference, shipment, pieces }: Move, load: Load | null): string {
  const whole = load?.lines.find((line) => line.shipment.id === shipment.id)?.pieces === pieces;
  return whole ? reference : `${counted(pieces, 'piece')} of ${reference}`;
}

function routeOf({ shipment, from, to }: Move, on: boolean): string {
  if (on) return from ? `from ${loadName(from)}` : 'came in';
  if (to) return `to ${loadName(to)}`;
  return shipment.state === 'CANCELLED' ? 'cancelled' : 'dropped out';
}

/** What stays, then what moves. */
function sliced({ lines }: Load, measure: 'weightKg' | 'volumeM3', moves: Move[], colour: string): Slice[] {
  const moved = new Map<string, number>();
  for (const { shipment, pieces } of moves) moved.set(shipment.id, (moved.get(shipment.id) ?? 0) + pieces);
  const parts = lines.map(({ shipment: { id }, pieces, [measure]: amount }) => ({
    id,
    amount,
    share: Math.min(1, (moved.get(id) ?? 0) / pieces),
  }));
  return [
    ...parts.map(({ id, amount, share }) => ({ key: id, amount: amount * (1 - share), colour: 'bg-edge' })),
    ...parts.map(({ id, amount, share }) => ({ key: `${id} moves`, amount: amount * share, colour })),
  ].filter(({ amount }) => amount > 0);
}
