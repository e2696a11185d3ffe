import type { ApolloClient } from '@apollo/client';
import { type ReactNode, useState } from 'react';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Pager, SortHeading, Table } from '../ui/list-controls.tsx';
import { Notice } from '../ui/notice.tsx';
import { SelectAll } from '../ui/select-all.tsx';
import { SelectionLine, useTickBoxes } from '../ui/selection.tsx';
import { ArchiveButton, type NamedVehicle } from './archive-button.tsx';
import { DeparturesByDate } from './departures-by-date.tsx';
import type { Vehicle } from './fleet.ts';
import { VehicleCells } from './vehicle-cells.tsx';
import { VehicleForm } from './vehicle-form.tsx';
import { useVehicleOrder, type VehiclePage } from './vehicle-list.ts';

const HEADINGS = [
  ['NAME', 'Vehicle'],
  ['WEIGHT', 'Maximum weight'],
  ['VOLUME', 'Maximum volume'],
  ['COUNT', 'Departures a day'],
  ['COST', 'Cost'],
] as const;

interface VehicleTableProps {
  page: VehiclePage;
  archived: boolean;
  matchingIds(client: ApolloClient): Promise<string[]>;
}

export function VehicleTable({
  page: { nodes, totalCount, pageInfo },
  archived,
  matchingIds,
}: VehicleTableProps): ReactNode {
  const planner = useTeam().may('PLANNER');
  const order = useVehicleOrder();
  const [opened, setOpened] = useState<{ vehicle: Vehicle; dialog: 'form' | 'departures' }>();
  const [{ selected, outcome }, setSelection] = useState<{ selected: NamedVehicle[]; outcome?: string }>({
    selected: [],
  });
  const select = (selected: NamedVehicle[]): void => setSelection({ selected });
  const tickBox = useTickBoxes(selected, select);
  const close = (): void => setOpened(undefined);

  const ticked = nodes.filter((row) => selected.some(({ id }) => id === row.id)).length;

  function selectAll(ids: string[]): void {
    const names = new Map(nodes.map(({ id, name }) => [id, name]));
    select(ids.map((id) => ({ id, name: names.get(id) ?? '' })));
  }
  const actions = (
    <ArchiveButton
      verb={archived ? 'Restore' : 'Archive'}
      vehicles={selected}
      done={(outcome) => setSelection({ selected: [], outcome })}
    />
  );
  const head = (
    <>
      {planner && <th className="w-8">{tickBox({ label: 'Select this page', rows: nodes })}</th>}
      {HEADINGS.map(([by, heading]) => (
        <SortHeading key={by} order={order} by={by} figure={by !== 'NAME'}>
          {heading}
        </SortHeading>
      ))}
      <th>Limits and features</th>
    </>
  );
  return (
    <>
      {outcome && <Notice tone="good">{outcome}</Notice>}
      <div className="card">
        <SelectionLine
          unseen={selected.length - ticked}
          names={selected.map(({ name }) => name)}
          clear={() => select([])}
          actions={actions}
        >
          {totalCount > nodes.length && (selected.length !== totalCount || ticked < nodes.length) && (
            <SelectAll count={totalCount} readIds={matchingIds} onSelect={selectAll} />
          )}
        </SelectionLine>
        <Table label="vehicles" head={head} stacked>
          {nodes.map((vehicle) => (
            <tr key={vehicle.id}>
              {planner && <td className="tick">{tickBox({ label: `Select ${vehicle.name}`, rows: [vehicle] })}</td>}
              <VehicleCells vehicle={vehicle} open={(dialog) => setOpened({ vehicle, dialog })} />
            </tr>
          ))}
        </Table>
        <Pager pageInfo={pageInfo}>{totalCount === 0 ? 'No vehicles match.' : counted(totalCount, 'vehicle')}</Pager>
      </div>
      {opened?.dialog === 'form' && (
        <Dialog title={`Edit ${opened.vehicle.name}`} onClose={close}>
          <VehicleForm vehicle={opened.vehicle} close={close} />
        </Dialog>
      )}
      {opened?.dialog === 'departures' && (
        <Dialog title={`Departures of ${opened.vehicle.name}`} onClose={close}>
          <DeparturesByDate vehicle={opened.vehicle} />
        </Dialog>
      )}
    </>
  );
}
