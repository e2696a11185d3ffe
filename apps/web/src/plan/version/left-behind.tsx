import type { ReactNode } from 'react';
import { decimal, spelt } from '../../format/figures.ts';
import { inUnits } from '../../format/in-units.ts';
import { useUnits } from '../../format/units.ts';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/layout.tsx';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { CargoCells, CargoHeadings, totalsOf } from './cargo-cells.tsx';
import type { Version } from './version.ts';

type Left = Version['unloaded'][number];

export function LeftBehind({ lines, departureDate }: { lines: Left[]; departureDate: string }): ReactNode {
  const units = useUnits();
  const isDue = ({ shipment: { dueDate } }: Left): boolean => dueDate !== null && dueDate <= departureDate;
  // A full fleet is no surprise; what is due, and every other reason, is something to act on and comes first.
  const urgency = (line: Left): number => 2 * Number(isDue(line)) + Number(line.reason !== 'NO_ROOM');
  const [shown, more] = useFirstFew(lines.toSorted((a, b) => urgency(b) - urgency(a)));
  if (lines.length === 0) return <Section title="Left behind" note="Nothing." />;
  const due = lines.filter(isDue).length;
  const note = `${totalsOf(lines, units)}${due > 0 ? `; ${decimal(due)} due by the departure` : ''}. What is left stays open for the next plan.`;
  return (
    <Section title="Left behind" note={note}>
      <Table label="shipments left behind" head={<CargoHeadings last="Why" />} stacked>
        {shown.map((line) => (
          <tr key={line.shipment.id}>
            <td className="lead max-w-60">
              {line.reference} {isDue(line) && <Badge tone="bad">Due</Badge>}
            </td>
            <CargoCells line={line} />
            <td className="wide w-3/5 min-w-80">
              <Badge tone={line.reason === 'NO_ROOM' ? 'plain' : 'warn'}>{spelt(line.reason)}</Badge>{' '}
              <span className="text-muted">{inUnits(line.message, units)}</span>
            </td>
          </tr>
        ))}
      </Table>
      {more}
    </Section>
  );
}
