import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { decimal } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { useToday } from '../shell/session.ts';
import { Badge } from '../ui/badge.tsx';
import { relativeDay } from './days.ts';
import { Panel, Row, Rows } from './panel.tsx';

export const DUE_SHIPMENTS = graphql(`
  fragment DueShipments on ShipmentConnection {
    totalCount
    nodes { id reference customer destination weightKg pieces allocatedPieces dueDate }
  }
`);

export function DueShipments({ due, dueBy }: { due: ResultOf<typeof DUE_SHIPMENTS>; dueBy: string }): ReactNode {
  const today = useToday();
  const { weight } = useUnits();
  const list = `/shipments?dueBy=${dueBy}&sort=DUE_DATE`;
  return (
    <Panel title="Due and unplanned" count={due.totalCount} more={{ href: list, label: 'All due by tomorrow' }}>
      <Rows none="Everything that is due by tomorrow is in an approved plan.">
        {due.nodes.map(({ id, reference, customer, destination, weightKg, pieces, allocatedPieces, dueDate }) => {
          const date = dueDate ?? dueBy;
          const rest = `${decimal(pieces - allocatedPieces)} of ${decimal(pieces)} pieces`;
          return (
            <Row
              key={id}
              href={`${list}&search=${encodeURIComponent(reference)}`}
              title={destination ? `${reference} to ${destination}` : reference}
              details={[customer, allocatedPieces > 0 ? rest : weight(weightKg)]}
            >
              <Badge tone={date < today ? 'bad' : date === today ? 'warn' : 'plain'}>{relativeDay(date, today)}</Badge>
            </Row>
          );
        })}
      </Rows>
    </Panel>
  );
}
