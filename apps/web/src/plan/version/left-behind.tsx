import type { ReactNode } from 'react';
import { counted, kg, m3, spelt } from '../../format/figures.ts';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/layout.tsx';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { CargoCells, CargoHeadings } from './load-card.tsx';
import type { Version } from './version.ts';

export function LeftBehind({ lines }: { lines: Version['unloaded'] }): ReactNode {
  // A full fleet is no surprise; every other reason is something to act on, and comes first.
  const [shown, more] = useFirstFew(
    lines.toSorted((a, b) => Number(a.reason === 'NO_ROOM') - Number(b.reason === 'NO_ROOM')),
  );
  if (lines.length === 0) return <Section title="Left behind" note="Nothing." />;
  const total = (key: 'weightKg' | 'volumeM3'): number => lines.reduce((sum, line) => sum + line[key], 0);
  const note = `${counted(lines.length, 'shipment')}, ${kg(total('weightKg'))}, ${m3(total('volumeM3'))}. What is left stays open for the next plan.`;
  return (
    <Section title="Left behind" note={note}>
      <Table label="shipments left behind" head={<CargoHeadings last="Why" />}>
        {shown.map((line) => (
          <tr key={line.shipment.id}>
            <td className="max-w-60">{line.reference}</td>
            <CargoCells line={line} />
            <td className="w-3/5 min-w-80">
              <Badge tone={line.reason === 'NO_ROOM' ? 'plain' : 'warn'}>{spelt(line.reason)}</Badge>{' '}
              <span className="text-muted">{line.message}</span>
            </td>
          </tr>
        ))}
      </Table>
      {more}
    </Section>
  );
}
