import { measured, type Units } from '../format/units.ts';
import type { FieldSpec } from '../ui/field-values.ts';
import type { Suggestions } from './use-suggestions.ts';

export const cargoFields = ({ weight, volume, floor }: Units): FieldSpec[] => [
  { name: 'reference', label: 'Reference', required: true },
  { name: 'description', label: 'Description' },
  { name: 'weightKg', ...measured('Total weight', weight), required: true },
  { name: 'volumeM3', ...measured('Total volume', volume), required: true },
  { name: 'pieces', label: 'Pieces', kind: 'integer', placeholder: '1' },
  {
    name: 'loadingMetres',
    ...measured('Floor length', floor),
    ...(floor.metric === 1
      ? { label: 'Loading metres', hint: 'Floor length: 0.4 for a Euro pallet.' }
      : { hint: 'Of the whole line: 2 for each 48 × 40 in pallet, two abreast.' }),
  },
  { name: 'mustLoad', label: 'Must be loaded', kind: 'checkbox', hint: 'Without it, there is no plan.' },
  { name: 'splittable', label: 'May be split', kind: 'checkbox', hint: 'Pieces may travel apart, or partly stay.' },
];

export const orderFields = ({ customer, destination }: Suggestions): FieldSpec[] => [
  { name: 'customer', label: 'Customer', suggestions: customer },
  { name: 'destination', label: 'Destination', suggestions: destination },
  { name: 'readyDate', label: 'Ready on', kind: 'date' },
  { name: 'dueDate', label: 'Due on', kind: 'date' },
];

export const ruleFields = ({ length }: Units, { category }: Suggestions): FieldSpec[] => [
  {
    name: 'priority',
    label: 'Priority',
    kind: 'integer',
    placeholder: '0',
    hint: 'Higher goes first when not all fits.',
  },
  { name: 'group', label: 'Group', hint: 'A group travels on one vehicle, or stays.' },
  {
    name: 'categories',
    label: 'Categories',
    kind: 'tags',
    suggestions: category,
    placeholder: 'food, acid',
    hint: 'The Team page says which never mix.',
  },
  {
    name: 'requires',
    label: 'Required features',
    kind: 'tags',
    placeholder: 'chilled, tail lift',
    hint: 'Its vehicle must have them all.',
  },
  { name: 'lengthM', ...measured('Length of one piece', length) },
  { name: 'widthM', ...measured('Width of one piece', length) },
  { name: 'heightM', ...measured('Height of one piece', length), hint: 'A piece stays upright.' },
];
