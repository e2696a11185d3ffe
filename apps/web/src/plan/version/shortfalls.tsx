import type { ReactNode } from 'react';
import { useUnits } from '../../format/units.ts';
import { Section } from '../../ui/layout.tsx';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { CargoCells, CargoHeadings, totalsOf } from './cargo-cells.tsx';
import { loadName, type Version } from './version.ts';

export function Shortfalls({ version }: { version: Version }): ReactNode {
  const lines = version.dispatch?.shortfalls ?? [];
  const units = useUnits();
  const [shown, more] = useFirstFew(lines);
  if (lines.length === 0) return null;
  const note = `${totalsOf(lines, units)}. It is open again, and the history leaves it out; the figures on this page are as approved.`;
  return (
    <Section title="Did not leave" note={note}>
      <Table label="shipments that did not leave" head={<CargoHeadings last="Meant for" />}>
        {shown.map((line) => (
          <tr key={line.load.id + line.shipment.id}>
            <td className="max-w-60">{line.reference}</td>
            <CargoCells line={line} />
            <td className="w-1/2 min-w-32">{loadName(line.load)}</td>
          </tr>
        ))}
      </Table>
      {more}
    </Section>
  );
}
