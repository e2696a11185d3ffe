import { type ReactNode, useState } from 'react';
import { counted, money } from '../../format/figures.ts';
import { useUnits } from '../../format/units.ts';
import { useTeam } from '../../shell/session.ts';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/layout.tsx';
import { Table, useFirstFew } from '../../ui/list-controls.tsx';
import { CargoCells, CargoHeadings } from './cargo-cells.tsx';
import { CommentButton, Thread } from './comments.tsx';
import { cargoColour, LoadBar } from './load-bar.tsx';
import { type Line, type Load, loadName, type Version } from './version.ts';

const LIMITS = { WEIGHT: 'weight', VOLUME: 'volume', LOADING_METRES: 'floor', DESTINATIONS: 'destinations' };

export function LoadCard({ version, load }: { version: Version; load: Load }): ReactNode {
  const { currency } = useTeam();
  const units = useUnits();
  const [pointed, onPoint] = useState<number>();
  const { lines, maxLoadingMetres: floor } = load;
  const name = loadName(load);
  const comments = version.comments.filter((comment) => comment.load?.id === load.id);
  const bar = { lines, pointed, onPoint };
  const facts = (
    <div className="flex flex-wrap items-center gap-2">
      {load.cost !== null && <Badge>{money(load.cost, currency)}</Badge>}
      <Badge>Nearest limit: {LIMITS[load.bindingLimit]}</Badge>
      <CommentButton version={version} load={load} />
    </div>
  );
  return (
    <Section title={name} actions={facts}>
      <div className="space-y-2 px-4 pb-4">
        <LoadBar
          {...bar}
          label="Weight"
          measure="weightKg"
          format={units.weight}
          total={load.weightKg}
          rated={load.maxWeightKg}
          usable={load.usableWeightKg}
        />
        <LoadBar
          {...bar}
          label="Volume"
          measure="volumeM3"
          format={units.volume}
          total={load.volumeM3}
          rated={load.maxVolumeM3}
          usable={load.usableVolumeM3}
        />
        {floor !== null && (
          <LoadBar
            {...bar}
            label="Floor"
            measure="loadingMetres"
            format={units.floor}
            total={load.loadingMetres}
            rated={floor}
            usable={floor}
          />
        )}
      </div>
      <details className="border-t border-line">
        <summary className="px-4 py-2 font-medium text-accent">{counted(lines.length, 'shipment')}</summary>
        <LineTable name={name} lines={lines} />
      </details>
      {comments.length > 0 && <Thread comments={comments} reviews={[]} />}
    </Section>
  );
}

function LineTable({ name, lines }: { name: string; lines: Line[] }): ReactNode {
  const [shown, more] = useFirstFew(lines);
  return (
    <>
      <Table label={`shipments on ${name}`} head={<CargoHeadings last="Details" />} stacked>
        {shown.map((line, index) => (
          <tr key={line.shipment.id}>
            <td className="lead max-w-60">
              <span
                aria-hidden
                className="mr-2 inline-block size-2.5 rounded-sm"
                style={{ background: cargoColour(index) }}
              />
              {line.reference}
            </td>
            <CargoCells line={line} />
            <td className="wide w-1/2 min-w-48 text-muted">
              {[line.description, line.customer, line.destination && `to ${line.destination}`]
                .filter(Boolean)
                .join(' · ')}
            </td>
          </tr>
        ))}
      </Table>
      {more}
    </>
  );
}
