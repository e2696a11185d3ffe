import { day } from '../format/dates.ts';
import { decimal, money, percent } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { useTeam } from '../shell/session.ts';
import { type Choices, labelsOf } from './report.ts';

export interface FieldWords {
  label(field: string): string;
  value(field: string, value: unknown): string;
}

const LONGEST_TEXT = 80;

/** Any field of a shipment or vehicle, as the team reads it. */
export function useFieldWords({ fields }: Choices): FieldWords {
  const units = useUnits();
  const { currency } = useTeam();
  const labels = labelsOf(fields);
  function figure(field: string, value: number): string {
    if (field.endsWith('Kg')) return units.weight(value);
    if (field.endsWith('M3')) return units.volume(value);
    if (field.endsWith('Metres')) return units.floor(value);
    if (field.endsWith('M')) return units.length(value);
    if (field.endsWith('Factor')) return percent(value);
    return field === 'cost' ? money(value, currency) : decimal(value);
  }
  return {
    label: (field) => labels[field] ?? field,
    value(field, value) {
      if (value === null || value === undefined) return field === 'count' ? 'as needed' : 'none';
      if (typeof value === 'number') return figure(field, value);
      if (typeof value === 'boolean') return value ? 'Yes' : 'No';
      if (field.endsWith('Date')) return day(`${value}`);
      const text = Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : JSON.stringify(value);
      return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text || 'none';
    },
  };
}
