import type { Rule } from '@loadwright/solver/browser';
import { type ReactNode, useId, useState } from 'react';
import { counted, decimal } from '../../format/figures.ts';
import { inUnits } from '../../format/in-units.ts';
import { useUnits } from '../../format/units.ts';
import { Form } from '../../ui/form.tsx';
import { detailsOf } from './cargo-list.tsx';
import { companyOf } from './changes.ts';
import { type Basis, cargoAt, type Draft, type Lot, nameOf, type Place, pinsOf, placesOf, WAITING } from './draft.ts';
import { objectionTo } from './judge.ts';
import type { Editing } from './use-editing.ts';

interface MoveFormProps {
  basis: Basis;
  draft: Draft;
  lot: Lot;
  editing: Editing;
  /** With where the shipment is now. */
  done(place: Place): void;
}

const OBJECTIONS: Partial<Record<Rule, string>> = {
  WEIGHT: 'too heavy',
  VOLUME: 'too bulky',
  LOADING_METRES: 'no floor left',
  MINIMUM_LOAD: 'under its minimum',
  DESTINATIONS: 'too many stops',
  FEATURE: 'lacks a feature',
  SIZE: 'a piece is too large',
  CONFLICT: 'may not share it',
};
const AT_ONCE = { busy: false, faults: [] };

/** The way to move a shipment without dragging, and to split or pin it. It says beforehand where there is room. */
export function MoveForm({ basis, draft, lot, editing, done }: MoveFormProps): ReactNode {
  const id = useId();
  const units = useUnits();
  const { shipmentId, place } = lot;
  const shipment = basis.shipments.get(shipmentId);
  const here = cargoAt(basis, draft, place)[shipmentId];
  const [typed, setTyped] = useState(`${here}`);
  const [picked, pick] = useState<Place>();
  if (!shipment || !here) return <p>This shipment is no longer here.</p>;

  const pieces = Math.max(1, Math.floor(Number(typed)) || here);
  const cargo = companyOf(basis, draft, lot, pieces);
  const targets = [...placesOf(basis, draft), WAITING]
    .filter((target) => target !== place)
    .map((target) => ({ target, objection: objectionTo(basis, draft, cargo, target) }));
  const chosen = targets.find(({ target, objection }) => (picked ? target === picked : !objection)) ?? targets.at(0);
  const pins = Object.keys(pinsOf(basis, draft, shipmentId));
  const share = here / shipment.pieces;
  const figures = [
    counted(here, 'piece'),
    units.weight(shipment.weightKg * share),
    units.volume(shipment.volumeM3 * share),
  ];

  const togglePin = (): void => {
    if (pins.length > 0) editing.unpin({ shipmentId });
    else editing.pin(place, shipmentId);
    done(place);
  };
  const pinButton = (pins.length > 0 || place !== WAITING) && (
    <button type="button" className="button" onClick={togglePin}>
      {pins.length > 0 ? 'Unpin' : `Pin to ${nameOf(basis, place)}`}
    </button>
  );
  const move = (): void => {
    if (chosen) editing.move(lot, chosen.target, pieces);
    done(chosen?.target ?? place);
  };
  return (
    <Form attempt={AT_ONCE} submit="Move" onSubmit={move} aside={pinButton}>
      <p className="text-muted">
        {[...figures, ...detailsOf(shipment)].join(' · ')}. On {nameOf(basis, place)}.
        {pins.length > 0 && ` Pinned to ${pins.map((at) => nameOf(basis, at)).join(' and ')}.`}
      </p>
      <div className="flex flex-wrap gap-3">
        <div className="min-w-0 flex-1 basis-56 space-y-1">
          <label htmlFor={id} className="block font-medium">
            Move to
          </label>
          <select
            id={id}
            className="control w-full"
            value={chosen?.target}
            onChange={({ target }) => pick(target.value)}
          >
            {targets.map(({ target, objection }) => (
              <option key={target} value={target}>
                {target === WAITING
                  ? 'Waiting list'
                  : `${nameOf(basis, target)}: ${objection ? (OBJECTIONS[objection.rule] ?? 'breaks a rule') : 'fits'}`}
              </option>
            ))}
          </select>
        </div>
        {shipment.splittable && !shipment.group && here > 1 && (
          <div className="space-y-1">
            <label htmlFor={`${id}-pieces`} className="block font-medium">
              Pieces, of {decimal(here)}
            </label>
            <input
              id={`${id}-pieces`}
              type="number"
              required
              min={1}
              max={here}
              className="control w-32"
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </div>
        )}
      </div>
      {chosen?.objection && <p className="font-medium text-bad">Then: {inUnits(chosen.objection.message, units)}</p>}
    </Form>
  );
}
