import { useLayoutEffect, useMemo, useRef } from 'react';
import { counted } from '../../format/figures.ts';
import { companyOf, moved, pinned, unpinned } from './changes.ts';
import { type Basis, cargoAt, type Draft, type Lot, nameOf, type Place, WAITING } from './draft.ts';

/** What a planner can do to a draft. */
export interface Editing {
  move(lot: Lot, to: Place, pieces?: number): void;
  unload(place: Place): void;
  /** Without a shipment: the whole vehicle. */
  pin(place: Place, shipmentId?: string): void;
  unpin(where: { place: Place } | { shipmentId: string }): void;
}

/** The same object for as long as the editor is open, so that a vehicle which has not changed is not drawn again. */
export function useEditing(basis: Basis, draft: Draft, push: (draft: Draft, said: string) => void): Editing {
  const latest = useRef({ basis, draft });
  useLayoutEffect(() => {
    latest.current = { basis, draft };
  });
  return useMemo((): Editing => {
    const referenceOf = (id: string): string => `“${latest.current.basis.shipments.get(id)?.id}”`;
    return {
      move(lot, to, pieces) {
        const { basis, draft } = latest.current;
        const cargo = companyOf(basis, draft, lot, pieces);
        const shipment = basis.shipments.get(lot.shipmentId);
        const taken = cargo[lot.shipmentId];
        if (to === lot.place || !taken) return;
        const mates = Object.keys(cargo).length - 1;
        const part = taken === shipment?.pieces ? '' : `${counted(taken, 'piece')} of `;
        const what = `${part}${referenceOf(lot.shipmentId)}${mates > 0 ? ` and ${mates} more of its group` : ''}`;
        push(moved(draft, cargo, lot.place, to), `Moved ${what} to ${nameOf(basis, to)}.`);
      },
      unload(place) {
        const { basis, draft } = latest.current;
        push(moved(draft, cargoAt(basis, draft, place), place, WAITING), `Unloaded ${nameOf(basis, place)}.`);
      },
      pin(place, shipmentId) {
        const { basis, draft } = latest.current;
        const cargo = shipmentId ? companyOf(basis, draft, { shipmentId, place }) : cargoAt(basis, draft, place);
        const what = shipmentId ? `${referenceOf(shipmentId)} to` : 'everything on';
        push(pinned(basis, draft, cargo, place), `Pinned ${what} ${nameOf(basis, place)}.`);
      },
      unpin(where) {
        const { basis, draft } = latest.current;
        if ('place' in where) {
          const ids = Object.keys(cargoAt(basis, draft, where.place));
          return push(unpinned(basis, draft, ids, where.place), `Unpinned ${nameOf(basis, where.place)}.`);
        }
        const { group } = basis.shipments.get(where.shipmentId) ?? {};
        const mates = [...basis.shipments].flatMap(([id, line]) => (group && line.group === group ? id : []));
        push(unpinned(basis, draft, [where.shipmentId, ...mates]), `Unpinned ${referenceOf(where.shipmentId)}.`);
      },
    };
  }, [push]);
}
