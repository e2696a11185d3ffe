import { type Records, utilisation } from '@loadwright/planning';
import type { FieldMap } from '@pothos/core';
import type { FieldsOf } from '../../graphql/builder.ts';

type Filled = Pick<Records['Load'], 'weightKg' | 'volumeM3' | 'maxWeightKg' | 'maxVolumeM3'>;

/** How full one load is, or all the loads of a version. */
export function fillFields<Parent extends Filled>(t: FieldsOf<Parent>, units: string): FieldMap {
  const figure = (description: string, value: (filled: Filled) => unknown): FieldMap[string] =>
    t.float({ description, resolve: (parent) => Number(value(parent)) });
  return {
    weightKg: figure(`The weight on ${units}.`, ({ weightKg }) => weightKg),
    volumeM3: figure(`The volume on ${units}.`, ({ volumeM3 }) => volumeM3),
    maxWeightKg: figure(`The rated payload of ${units}.`, ({ maxWeightKg }) => maxWeightKg),
    maxVolumeM3: figure(`The rated volume of ${units}.`, ({ maxVolumeM3 }) => maxVolumeM3),
    weightUtilisation: figure('`weightKg` over `maxWeightKg`, from 0 to 1; 0 without loads.', (filled) =>
      utilisation(filled.weightKg, filled.maxWeightKg),
    ),
    volumeUtilisation: figure('`volumeM3` over `maxVolumeM3`, from 0 to 1; 0 without loads.', (filled) =>
      utilisation(filled.volumeM3, filled.maxVolumeM3),
    ),
  };
}
