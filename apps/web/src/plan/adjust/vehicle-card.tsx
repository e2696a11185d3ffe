import type { Rule, Shipment, Vehicle, Violation } from '@loadwright/solver/browser';
import { memo, type ReactNode } from 'react';
import { inUnits } from '../../format/in-units.ts';
import { type Unit, useUnits } from '../../format/units.ts';
import { SlimBar } from '../slim-bar.tsx';
import { CargoList, type PlaceProps } from './cargo-list.tsx';
import { nameOf, type Place, unitAt } from './draft.ts';
import { useDrop } from './use-drop.ts';

interface VehicleCardProps extends PlaceProps {
  place: Place;
  /** Parted by commas. */
  pinnedIds: string;
  /** The rules that it breaks, as JSON. */
  breaches: string;
}

type Measure = 'weightKg' | 'volumeM3' | 'loadingMetres';

export const VehicleCard = memo(function VehicleCard({ pinnedIds, breaches, ...props }: VehicleCardProps): ReactNode {
  const { basis, cargo, editing, place } = props;
  const units = useUnits();
  const [hovered, dropping] = useDrop(place, editing);
  const vehicle = basis.vehicles.get(unitAt(place).vehicleId) as Vehicle;
  const name = nameOf(basis, place);
  const broken: Pick<Violation, 'rule' | 'message'>[] = JSON.parse(breaches);
  const lines = Object.entries(cargo);
  const pins = new Set(pinnedIds.split(','));
  const allPinned = lines.every(([id]) => pins.has(id));

  function bar(label: string, measure: Measure, rule: Rule, format: Unit, rated: number, factor = 1): ReactNode {
    const slices = lines.map(([id, pieces]) => {
      const shipment = basis.shipments.get(id) as Shipment;
      return { key: id, amount: (shipment[measure] * pieces) / shipment.pieces, colour: 'bg-accent' };
    });
    const over = broken.some((breach) => breach.rule === rule);
    return <SlimBar label={label} slices={slices} rated={rated} usable={rated * factor} format={format} over={over} />;
  }

  const border = hovered ? 'border-accent bg-accent-soft' : broken.length > 0 ? 'border-bad' : '';
  return (
    <section
      {...dropping}
      aria-label={name}
      className={`card min-w-0 space-y-2 p-3 [contain-intrinsic-size:auto_10rem] [content-visibility:auto] ${border} ${lines.length === 0 ? 'border-dashed' : ''}`}
    >
      <div className="flex items-baseline justify-between gap-3">
        <h2 className="min-w-0 font-semibold">
          {name}{' '}
          {vehicle.features.length > 0 && (
            <span className="font-normal text-muted">· {vehicle.features.join(', ')}</span>
          )}
        </h2>
        {lines.length === 0 ? (
          <span className="text-xs text-muted">Not used</span>
        ) : (
          <div className="flex shrink-0 gap-3 text-xs">
            <button
              type="button"
              className="link py-1"
              onClick={() => (allPinned ? editing.unpin({ place }) : editing.pin(place))}
            >
              {allPinned ? 'Unpin all' : 'Pin all'}
            </button>
            <button type="button" className="link py-1" onClick={() => editing.unload(place)}>
              Unload
            </button>
          </div>
        )}
      </div>
      <div className="space-y-1">
        {bar('Weight', 'weightKg', 'WEIGHT', units.weight, vehicle.maxWeightKg, vehicle.weightFactor)}
        {bar('Volume', 'volumeM3', 'VOLUME', units.volume, vehicle.maxVolumeM3, vehicle.volumeFactor)}
        {!!vehicle.maxLoadingMetres &&
          bar('Floor', 'loadingMetres', 'LOADING_METRES', units.floor, vehicle.maxLoadingMetres)}
      </div>
      <CargoList {...props} label={`Shipments on ${name}`} pinnedIds={pins} />
      {broken.slice(0, 5).map(({ message }) => (
        <p key={message} className="text-xs font-medium text-bad">
          {inUnits(message, units)}
        </p>
      ))}
    </section>
  );
});
