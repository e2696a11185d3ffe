import type { ReactNode } from 'react';
import { counted, percent } from '../../format/figures.ts';
import { useUnits } from '../../format/units.ts';
import { Section } from '../../ui/layout.tsx';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { CargoCells, CargoHeadings, totalsOf } from './cargo-cells.tsx';
import { loadName, type Version } from './version.ts';

export function Shortfalls({ version }: { version: Version }): ReactNode {
  const lines = version.dispatch?.shortfalls ?? [];
  const units = useUnits();
  const [shown, more] = useFirstFew(lines);
  const { carried } = version;
  if (lines.length === 0 || !carried) return null;
  const note = `${totalsOf(lines, units)}. It is open again. The other figures on this page are as approved.`;
  return (
    <Section title="Did not leave" note={note}>
      <p className="px-4 pb-3">
        What left, as the history counts it: {counted(carried.loadCount, 'vehicle')} with{' '}
        {units.weight(carried.weightKg)} and {units.volume(carried.volumeM3)}, {percent(carried.weightUtilisation)} full
        by weight and {percent(carried.volumeUtilisation)} by volume.
      </p>
      <Table label="shipments that did not leave" head={<CargoHeadings last="Meant for" />} stacked>
        {shown.map((line) => (
          <tr key={line.load.id + line.shipment.id}>
            <td className="lead max-w-60">{line.reference}</td>
            <CargoCells line={line} />
            <td className="w-1/2 min-w-32">{loadName(line.load)}</td>
          </tr>
        ))}
      </Table>
      {more}
    </Section>
  );
}
