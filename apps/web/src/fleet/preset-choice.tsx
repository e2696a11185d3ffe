import { type ReactNode, useId } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';

const PRESETS = graphql(`
  query VehiclePresets {
    vehiclePresets { name maxWeightKg maxVolumeM3 volumeFactor maxLoadingMetres lengthM widthM heightM features }
  }
`);

export type Preset = ResultOf<typeof PRESETS>['vehiclePresets'][number];

export function PresetChoice({ onChoose }: { onChoose(preset: Preset | undefined): void }): ReactNode {
  const id = useId();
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
        onChange={({ target }) => onChoose(presets.find(({ name }) => name === target.value))}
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
