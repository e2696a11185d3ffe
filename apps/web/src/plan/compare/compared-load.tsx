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

/** One vehicle in one version. The first version marks what leaves it, and the others what arrives. */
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
    <div className="min-w-0 space-y-1.5">
      <p>
        {label && <span className="text-muted">{label} · </span>}
        <b className={load ? 'font-semibold' : 'font-medium text-muted'}>
          {loadName(load ?? (loads.find(Boolean) as Load))}
        </b>{' '}
        {!load && <Badge>Not used</Badge>}
        {load && !before && <Badge tone="accent">Added</Badge>}
        {load && before && loadName(load) !== loadName(before) && (
          <span className="text-muted">(was {loadName(before)})</span>
        )}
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
            <li key={`${move.shipment.id} ${move.from?.id} ${move.to?.id}`} className="min-w-0">
              <Badge tone={on ? 'good' : 'bad'}>{wordsFor(move, on, on ? load : before)}</Badge>
            </li>
          ))}
        </ul>
      )}
      {more}
    </div>
  );
}

function wordsFor({ reference, shipment, pieces, from, to }: Move, on: boolean, load: Load | null): string {
  const whole = load?.lines.find((line) => line.shipment.id === shipment.id)?.pieces === pieces;
  const what = whole ? reference : `${counted(pieces, 'piece')} of ${reference}`;
  if (on) return `+ ${what}, ${from ? `from ${loadName(from)}` : 'came in'}`;
  return `− ${what}, ${to ? `to ${loadName(to)}` : 'dropped out'}`;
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
