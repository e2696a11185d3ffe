import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, decimal, money, percent } from '../format/figures.ts';
import { type Units, useUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { Badges } from '../ui/badge.tsx';
import type { ListedVehicle } from './vehicle-list.ts';

interface VehicleCellsProps {
  vehicle: ListedVehicle;
  open(dialog: 'form' | 'departures'): void;
}

export function VehicleCells({ vehicle, open }: VehicleCellsProps): ReactNode {
  const { may, currency } = useTeam();
  const units = useUnits();
  const { name, archived, count, cost, countOverrides } = vehicle;
  const capacity = (unit: Units['weight'], rated: number, factor: number): ReactNode => (
    <td className="figure">
      {unit(rated)}
      {factor < 1 && <div className="text-xs text-muted">{unit(rated * factor)} usable</div>}
    </td>
  );
  return (
    <>
      <td className="lead min-w-32 max-w-60">
        {may('PLANNER') && !archived ? (
          <button
            type="button"
            className="link max-w-full text-left"
            aria-label={`Edit ${name}`}
            onClick={() => open('form')}
          >
            {name}
          </button>
        ) : (
          name
        )}
      </td>
      {capacity(units.weight, vehicle.maxWeightKg, vehicle.weightFactor)}
      {capacity(units.volume, vehicle.maxVolumeM3, vehicle.volumeFactor)}
      <td className="figure">
        <div className="flex items-center gap-1 sm:justify-end">
          {count === null ? 'As needed' : decimal(count)}
          {!archived && (
            <button
              type="button"
              className="rounded p-1 text-accent hover:bg-well"
              aria-label={`Departures of ${name} by date`}
              title="Departures by date"
              onClick={() => open('departures')}
            >
              <CalendarDays aria-hidden className="size-4" />
            </button>
          )}
        </div>
        {countOverrides.length > 0 && (
          <div className="text-xs text-muted">except on {counted(countOverrides.length, 'day')}</div>
        )}
      </td>
      <td className="corner figure">{cost === null ? '–' : money(cost, currency)}</td>
      <td className="wide min-w-48 max-w-80">
        <Badges labels={limitsOf(vehicle, units)} />
      </td>
    </>
  );
}

function limitsOf(vehicle: ListedVehicle, { weight, volume, floor, size }: Units): (string | false)[] {
  const { weightFactor, volumeFactor, minWeightKg, minVolumeM3, maxLoadingMetres, maxDestinations } = vehicle;
  return [
    weightFactor < 1 && `${percent(weightFactor)} of weight usable`,
    volumeFactor < 1 && `${percent(volumeFactor)} of volume usable`,
    minWeightKg > 0 && `At least ${weight(minWeightKg)}`,
    minVolumeM3 > 0 && `At least ${volume(minVolumeM3)}`,
    maxLoadingMetres !== null && floor(maxLoadingMetres),
    maxDestinations !== null && `Up to ${counted(maxDestinations, 'destination')}`,
    size(vehicle),
    ...vehicle.features,
  ];
}
