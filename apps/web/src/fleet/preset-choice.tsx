import { type ReactNode, useId } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { type Unit, type Units, useUnits } from '../format/units.ts';

const PRESETS = graphql(`
  query VehiclePresets {
    vehiclePresets { name maxWeightKg maxVolumeM3 volumeFactor maxLoadingMetres lengthM widthM heightM features }
  }
`);

export type Preset = ResultOf<typeof PRESETS>['vehiclePresets'][number];

export function PresetChoice({ onChoose }: { onChoose(preset: Preset | undefined): void }): ReactNode {
  const id = useId();
  const units = useUnits();
  const presets = useData(PRESETS, {}).data?.vehiclePresets ?? [];
  return (
    <div className="space-y-1">
      <label htmlFor={id} className="block font-medium">
        Start from
      </label>
      <select
        id={id}
        className="control w-full"
        aria-describedby={`${id}-note`}
        onChange={({ target }) =>
          onChoose(
            roundedFor(
              units,
              presets.find(({ name }) => name === target.value),
            ),
          )
        }
      >
        <option value="">My own figures</option>
        {presets.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <div id={`${id}-note`} className="text-xs text-muted">
        A preset has typical figures. Real units differ, so check them with your carrier.
      </div>
    </div>
  );
}

/** Typical figures should not read as 58510.684 lb. Limits are rounded down. */
function roundedFor({ weight, volume, floor, length }: Units, preset: Preset | undefined): Preset | undefined {
  if (!preset || weight.metric === 1) return preset;
  const down = (value: number, { metric, storedDecimals }: Unit, step: number): number =>
    Number((Math.floor(value / metric / step) * step * metric).toFixed(storedDecimals));
  const { maxWeightKg, maxVolumeM3, maxLoadingMetres, lengthM, widthM, heightM } = preset;
  return {
    ...preset,
    maxWeightKg: down(maxWeightKg, weight, 1),
    maxVolumeM3: down(maxVolumeM3, volume, 1),
    maxLoadingMetres: maxLoadingMetres && down(maxLoadingMetres, floor, 0.1),
    lengthM: lengthM && down(lengthM, length, 0.1),
    widthM: widthM && down(widthM, length, 0.1),
    heightM: heightM && down(heightM, length, 0.1),
  };
}
