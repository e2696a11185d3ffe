import type { ReactNode } from 'react';
import { counted, decimal } from '../../format/figures.ts';
import { type Units, useUnits } from '../../format/units.ts';
import type { Line } from './version.ts';

type Cargo = Pick<Line, 'pieces' | 'weightKg' | 'volumeM3'> & { shipment: { id: string } };

export function CargoHeadings({ last }: { last: string }): ReactNode {
  return (
    <>
      <th>Reference</th>
      <th className="figure">Pieces</th>
      <th className="figure">Weight</th>
      <th className="figure">Volume</th>
      <th>{last}</th>
    </>
  );
}

export function CargoCells({ line }: { line: Cargo }): ReactNode {
  const { weight, volume } = useUnits();
  return (
    <>
      <td className="figure">{decimal(line.pieces)}</td>
      <td className="figure">{weight(line.weightKg)}</td>
      <td className="figure">{volume(line.volumeM3)}</td>
    </>
  );
}

/** "3 shipments, 1,200 kg, 4 m³". */
export function totalsOf(lines: Cargo[], { weight, volume }: Units): string {
  const total = (key: 'weightKg' | 'volumeM3'): number => lines.reduce((sum, line) => sum + line[key], 0);
  const shipments = new Set(lines.map(({ shipment }) => shipment.id)).size;
  return `${counted(shipments, 'shipment')}, ${weight(total('weightKg'))}, ${volume(total('volumeM3'))}`;
}
