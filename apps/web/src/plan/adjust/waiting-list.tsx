import type { ReactNode } from 'react';
import { decimal } from '../../format/figures.ts';
import { CargoList, type PlaceProps } from './cargo-list.tsx';
import { WAITING } from './draft.ts';
import { useDrop } from './use-drop.ts';

/** What the draft leaves behind. It stays in view beside the vehicles. */
export function WaitingList(props: PlaceProps): ReactNode {
  const [hovered, dropping] = useDrop(WAITING, props.editing);
  const count = Object.keys(props.cargo).length;
  return (
    <section
      {...dropping}
      aria-label="Waiting list"
      className={`card min-h-40 min-w-0 space-y-2 overflow-y-auto p-3 md:sticky md:top-36 md:max-h-[calc(100dvh-10rem)] ${hovered ? 'border-accent bg-accent-soft' : ''}`}
    >
      <h2 className="font-semibold">
        Waiting list <span className="font-normal text-muted">· {decimal(count)}</span>
      </h2>
      {count === 0 && <p className="text-muted">Everything is loaded. Drop a shipment here to leave it behind.</p>}
      <CargoList {...props} place={WAITING} label="Waiting shipments" />
    </section>
  );
}
