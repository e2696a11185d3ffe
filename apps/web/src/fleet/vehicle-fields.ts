import { measured, type Units } from '../format/units.ts';
import type { FieldSpec } from '../ui/field-values.ts';

export const capacityFields = ({ weight, volume }: Units): FieldSpec[] => [
  { name: 'name', label: 'Name', placeholder: '40 ft container', required: true, wide: true },
  { name: 'maxWeightKg', ...measured('Maximum weight', weight), required: true },
  { name: 'maxVolumeM3', ...measured('Maximum volume', volume), required: true },
  { name: 'weightFactor', label: 'Usable share of the weight (%)', kind: 'percent', placeholder: '100' },
  {
    name: 'volumeFactor',
    label: 'Usable share of the volume (%)',
    kind: 'percent',
    placeholder: '100',
    hint: 'Boxes never fill all of it.',
  },
];

export const hireFields = (currency: string): FieldSpec[] => [
  {
    name: 'count',
    label: 'Departures a day',
    kind: 'integer',
    placeholder: 'As many as needed',
    hint: 'Leave it empty if you hire them as needed.',
  },
  {
    name: 'cost',
    label: `Cost of one (${currency})`,
    kind: 'number',
    hint: 'Without costs, fewer vehicles is better.',
  },
];

const placeholder = 'No limit';

export const limitFields = ({ weight, volume, floor, length }: Units): FieldSpec[] => [
  { name: 'minWeightKg', ...measured('Minimum weight', weight), hint: 'With less, it stays empty.' },
  { name: 'minVolumeM3', ...measured('Minimum volume', volume), hint: 'With less, it stays empty.' },
  {
    name: 'maxLoadingMetres',
    ...measured('Floor length', floor),
    ...(floor.metric === 1 && { label: 'Maximum loading metres' }),
    placeholder,
  },
  { name: 'maxDestinations', label: 'Maximum destinations', kind: 'integer', placeholder },
  { name: 'lengthM', ...measured('Inside length', length), placeholder },
  { name: 'widthM', ...measured('Inside width', length), placeholder },
  { name: 'heightM', ...measured('Inside height', length), placeholder },
  { name: 'features', label: 'Features', kind: 'tags', placeholder: 'chilled, tail lift' },
];
