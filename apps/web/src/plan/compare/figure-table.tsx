import type { ReactNode } from 'react';
import { decimal, money, percent } from '../../format/figures.ts';
import { type Units, useUnits } from '../../format/units.ts';
import { planUrl } from '../../plans/plan-table.tsx';
import { useTeam } from '../../shell/session.ts';
import { Link } from '../../ui/link.tsx';
import { Table } from '../../ui/list-controls.tsx';
import { originOf } from '../plan.ts';
import type { Compared } from './comparison.ts';

interface Figure {
  label: string;
  of(version: Compared): number | null;
  format(value: number): string;
  /** For a difference, where that reads otherwise. */
  formatChange?(value: number): string;
  /** 1 when more is better, -1 when less is. */
  better: 1 | -1;
}

/** Sums of decimals differ by less than this without differing. */
const NOISE = 1e-9;

const points = (fraction: number): string => (fraction < 0.0005 ? '<0.1 pt' : `${decimal(fraction * 100, 1)} pt`);
/** Rounded up, so that no gap reads as none. */
const gap = (fraction: number): string =>
  fraction === 0 ? 'None' : `${decimal(Math.ceil(fraction * 1e4 - NOISE) / 100 || 0.01)}%`;

function figures(currency: string, { weight, volume }: Units): Figure[] {
  const left = (key: 'weightKg' | 'volumeM3') => (version: Compared) =>
    version.unloaded.reduce((sum, line) => sum + line[key], 0);
  return [
    { label: 'Cost', of: ({ cost }) => cost, format: (value) => money(value, currency), better: -1 },
    { label: 'Vehicles', of: ({ loadCount }) => loadCount, format: decimal, better: -1 },
    {
      label: 'Full by weight',
      of: (version) => version.weightUtilisation,
      format: percent,
      formatChange: points,
      better: 1,
    },
    {
      label: 'Full by volume',
      of: (version) => version.volumeUtilisation,
      format: percent,
      formatChange: points,
      better: 1,
    },
    { label: 'Shipments left behind', of: ({ unloaded }) => unloaded.length, format: decimal, better: -1 },
    { label: 'Weight left behind', of: left('weightKg'), format: weight, better: -1 },
    { label: 'Volume left behind', of: left('volumeM3'), format: volume, better: -1 },
    { label: 'Gap to the bound', of: (version) => version.gap, format: gap, formatChange: points, better: -1 },
  ];
}

export function FigureTable({
  versions,
  onlyDifferences,
}: {
  versions: Compared[];
  onlyDifferences?: boolean;
}): ReactNode {
  const rows = figures(useTeam().currency, useUnits())
    .map((figure) => ({ figure, values: versions.map(figure.of) }))
    .filter(({ values }) =>
      values.some((value) => (onlyDifferences ? changeOf(values[0], value) !== 0 : value !== null)),
    );
  if (rows.length === 0)
    return <p className="border-t border-line px-4 py-2 text-muted">Cost, vehicles and utilisation stay the same.</p>;
  const head = (
    <>
      <th>
        <span className="sr-only">Figure</span>
      </th>
      {versions.map((version) => (
        <th key={version.id} className="figure">
          <Link href={planUrl(version.plan.id, version.number)} className="link block text-sm">
            Version {version.number}
          </Link>
          {!onlyDifferences && originOf(version)}
        </th>
      ))}
    </>
  );
  return (
    <Table label="figures" head={head}>
      {rows.map(({ figure, values }) => (
        <tr key={figure.label}>
          <th scope="row" className="font-normal text-muted">
            {figure.label}
          </th>
          {values.map((value, index) => (
            <Cell key={versions[index].id} figure={figure} value={value} change={changeOf(values[0], value)} />
          ))}
        </tr>
      ))}
    </Table>
  );
}

function changeOf(first: number | null, value: number | null): number {
  return first === null || value === null || Math.abs(value - first) < NOISE * Math.max(1, first) ? 0 : value - first;
}

function Cell({ figure, value, change }: { figure: Figure; value: number | null; change: number }): ReactNode {
  const { format, formatChange = format, better } = figure;
  const improved = change * better > 0;
  return (
    <td className="figure">
      {change !== 0 && (
        <span className={`mr-2 text-xs font-medium max-sm:mr-0 max-sm:block ${improved ? 'text-good' : 'text-bad'}`}>
          {change > 0 ? '+' : '−'}
          {formatChange(Math.abs(change))}, {improved ? 'better' : 'worse'}
        </span>
      )}
      <span className={change === 0 ? '' : 'font-semibold'}>{value === null ? 'Unknown' : format(value)}</span>
    </td>
  );
}
