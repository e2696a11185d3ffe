import type { Figures } from '@loadwright/planning';
import type { FieldMap } from '@pothos/core';
import type { FieldsOf } from '../../graphql/builder.ts';

/** What a row of the history and a single load of it have in common. */
export function figureFields<Parent extends Figures>(parent: FieldsOf<Parent>): FieldMap {
  const t = parent as FieldsOf<unknown> as FieldsOf<Figures>;
  return {
    weightKg: t.exposeFloat('weightKg', { description: 'The summed weight.' }),
    volumeM3: t.exposeFloat('volumeM3', { description: 'The summed volume.' }),
    loadingMetres: t.exposeFloat('loadingMetres', { description: 'The summed floor length.' }),
    maxWeightKg: t.exposeFloat('maxWeightKg', { description: 'The summed rated payload.' }),
    maxVolumeM3: t.exposeFloat('maxVolumeM3', { description: 'The summed rated volume.' }),
    weightUtilisation: t.exposeFloat('weightUtilisation', {
      description: 'Summed weight over summed rated payload, from 0 to 1.',
    }),
    volumeUtilisation: t.exposeFloat('volumeUtilisation', {
      description: 'Summed volume over summed rated volume, from 0 to 1.',
    }),
    floorUtilisation: t.exposeFloat('floorUtilisation', {
      nullable: true,
      description: 'The same for floor length, over the vehicles that have one. Null when none has.',
    }),
    cost: t.exposeFloat('cost', {
      nullable: true,
      description: 'In the team’s currency, over the vehicles that have a cost. Null when none has.',
    }),
    costPerTonne: t.exposeFloat('costPerTonne', {
      nullable: true,
      description: '`cost` for each 1,000 kg on those vehicles. Null without a cost or a weight.',
    }),
  };
}
