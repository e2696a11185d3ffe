import type { ReactNode } from 'react';
import { day } from '../../format/dates.ts';
import { decimal, money, percent, spelt } from '../../format/figures.ts';
import { type Units, useUnits } from '../../format/units.ts';
import { useTeam } from '../../shell/session.ts';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { ALTERNATIVES } from '../plan.ts';
import type { Comparison } from './comparison.ts';

const WORDS: Record<string, Record<string, string>> = {
  goal: { fill: 'Fill the vehicles', cost: 'Least cost' },
  algorithm: { auto: 'Loadwright’s own', hga: 'The paper’s' },
  alternative: ALTERNATIVES,
};

export function InputTable({ comparison: { versions, inputDifferences } }: { comparison: Comparison }): ReactNode {
  const units = useUnits();
  const { currency } = useTeam();
  const [shown, more] = useFirstFew(inputDifferences.map((difference, position) => ({ ...difference, position })));
  if (shown.length === 0) return null;
  const head = (
    <>
      <th>What differed</th>
      {versions.map(({ id, number }) => (
        <th key={id} className="figure">
          Version {number}
        </th>
      ))}
    </>
  );
  return (
    <>
      <Table label="inputs that differed" head={head}>
        {shown.map(({ position, kind, subject, field, label, values }) => {
          const texts = values.map((value) => worded(field, value, units, currency));
          return (
            <tr key={position}>
              <th scope="row" className="font-normal text-muted">
                {subject !== null && (
                  <span className="text-ink">
                    {spelt(kind)} {subject}:{' '}
                  </span>
                )}
                {label}
              </th>
              {texts.map((text, index) => (
                <td
                  key={versions[index].id}
                  className={`text-right tabular-nums ${text === texts[0] ? '' : 'font-semibold'}`}
                >
                  {text}
                </td>
              ))}
            </tr>
          );
        })}
      </Table>
      {more}
    </>
  );
}

/** A field's name gives its unit. */
function worded(field: string, value: unknown, units: Units, currency: string): string {
  if (value === null) return '–';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.join(', ') || 'None';
  if (typeof value !== 'number')
    return field === 'departureDate' ? day(`${value}`) : (WORDS[field]?.[`${value}`] ?? `${value}`);
  if (field.endsWith('Kg')) return units.weight(value);
  if (field.endsWith('M3')) return units.volume(value);
  if (field.endsWith('Metres')) return units.floor(value);
  if (field.endsWith('M')) return units.length(value);
  if (field.endsWith('Seconds')) return `${decimal(value)} s`;
  if (/(Share|Factor)$/.test(field)) return percent(value);
  return field === 'cost' ? money(value, currency) : decimal(value);
}
