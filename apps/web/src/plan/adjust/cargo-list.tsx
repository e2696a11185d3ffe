import type { Shipment } from '@loadwright/solver/browser';
import { Pin } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { decimal } from '../../format/figures.ts';
import { useUnits } from '../../format/units.ts';
import type { Basis, Cargo, Lot, Place } from './draft.ts';
import { startDrag } from './use-drop.ts';
import type { Editing } from './use-editing.ts';

/** What every place of the editor is given. */
export interface PlaceProps {
  basis: Basis;
  cargo: Cargo;
  editing: Editing;
  /** In lower case. Only shipments that match it are listed. */
  search: string;
  choose(lot: Lot): void;
}

const FEW = 100;
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export const chipId = ({ shipmentId, place }: Lot): string => `${shipmentId}@${place}`;

/** A place's shipments. The list is one stop for Tab, and the arrow keys move within it. */
export function CargoList(props: PlaceProps & { place: Place; label: string; pinnedIds?: Set<string> }): ReactNode {
  const { basis, cargo, search, choose, place, label, pinnedIds } = props;
  const units = useUnits();
  const [most, setMost] = useState(FEW);
  const lines = Object.entries(cargo).map(([id, pieces]) => ({
    id,
    pieces,
    shipment: basis.shipments.get(id) as Shipment,
  }));
  const found = search ? lines.filter(({ shipment }) => searchable(shipment).includes(search)) : lines;
  if (lines.length === 0) return null;
  return (
    <div role="toolbar" aria-label={label} className="flex flex-wrap items-center gap-1" onKeyDown={stepAlong}>
      {found.slice(0, most).map(({ id, pieces, shipment }, index) => {
        const lot = { shipmentId: id, place };
        const share = pieces / shipment.pieces;
        return (
          <button
            key={id}
            id={chipId(lot)}
            type="button"
            draggable
            tabIndex={index === 0 ? 0 : -1}
            title={detailsOf(shipment).join(' · ')}
            className="flex max-w-full scroll-mt-36 items-center gap-1.5 rounded border border-line bg-well px-1.5 py-1 text-xs hover:border-accent enabled:cursor-grab"
            onDragStart={(event) => startDrag(event, lot)}
            onClick={() => choose(lot)}
          >
            {pinnedIds?.has(id) && <Pin role="img" aria-label="Pinned" className="size-3 shrink-0 text-accent" />}
            <b className="truncate font-medium">{shipment.id}</b>{' '}
            <span className="shrink-0 text-muted tabular-nums">
              {share < 1 && `${decimal(pieces)} of ${decimal(shipment.pieces)} · `}
              {units.weight(shipment.weightKg * share)}
            </span>
          </button>
        );
      })}
      {found.length > most && (
        <button type="button" tabIndex={-1} className="link px-1 py-1 text-xs" onClick={() => setMost(most * 4)}>
          Show more ({decimal(found.length - most)} not shown)
        </button>
      )}
      {found.length < lines.length && (
        <span className="px-1 text-xs text-muted">{decimal(lines.length - found.length)} not matching</span>
      )}
    </div>
  );
}

export function detailsOf({
  description,
  destination,
  group,
  metadata,
  mustLoad,
  priority,
  categories,
  requires,
}: Shipment): string[] {
  return [
    description,
    metadata?.customer as string | undefined,
    destination && `to ${destination}`,
    group && `group ${group}`,
    mustLoad && 'must load',
    priority > 0 && `priority ${decimal(priority)}`,
    ...categories,
    ...requires.map((feature) => `needs ${feature}`),
  ].filter((detail) => typeof detail === 'string');
}

const searchable = (shipment: Shipment): string => [shipment.id, ...detailsOf(shipment)].join('\n').toLowerCase();

function stepAlong(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const next = buttons[buttons.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
