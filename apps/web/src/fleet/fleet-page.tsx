'use client';
import { type ReactNode, useState } from 'react';
import { counted, decimal, kg, ldm, m3, money, percent, size } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Badges } from '../ui/badge.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Empty, Loaded, Page } from '../ui/layout.tsx';
import { SearchBox, SortHeading, Table, useOrder } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { useFleet, type Vehicle } from './fleet.ts';
import { AddVehicleButton, VehicleForm } from './vehicle-form.tsx';

export function FleetPage(): ReactNode {
  const planner = useTeam().may('PLANNER');
  const fleet = useFleet();
  return (
    <Page
      title="Fleet"
      note="The kinds of truck and container that plans can use."
      actions={planner && <AddVehicleButton />}
    >
      <Loaded from={fleet}>
        {(vehicles) =>
          vehicles.length === 0 ? (
            <Empty
              title="No vehicles yet"
              note="Add a truck or container with its payload and volume, and plans can use it."
            />
          ) : (
            <VehicleTable vehicles={vehicles} />
          )
        }
      </Loaded>
    </Page>
  );
}

function VehicleTable({ vehicles }: { vehicles: Vehicle[] }): ReactNode {
  const { may, currency } = useTeam();
  const [editing, setEditing] = useState<Vehicle>();
  const search = useView().get('search')?.toLowerCase() ?? '';
  const order = useOrder({ name: 'ASC', maxWeightKg: 'DESC', maxVolumeM3: 'DESC' });
  const { sortBy, direction } = order;
  const shown = vehicles
    .filter(({ name, features }) => [name, ...features].some((text) => text.toLowerCase().includes(search)))
    .sort((a, b) => (sortBy === 'name' ? a.name.localeCompare(b.name) : a[sortBy] - b[sortBy]));
  if (direction === 'DESC') shown.reverse();

  const head = (
    <>
      <SortHeading order={order} by="name">
        Vehicle
      </SortHeading>
      <SortHeading order={order} by="maxWeightKg" figure>
        Maximum weight
      </SortHeading>
      <SortHeading order={order} by="maxVolumeM3" figure>
        Maximum volume
      </SortHeading>
      <th className="figure">Departures a day</th>
      <th className="figure">Cost</th>
      <th>Limits and features</th>
    </>
  );
  return (
    <>
      <div className="flex">
        <SearchBox label="Search vehicles" />
      </div>
      <div className="card">
        <Table label="vehicles" head={head}>
          {shown.map((vehicle) => (
            <tr key={vehicle.id}>
              <td className="min-w-32 max-w-60">
                {may('PLANNER') ? (
                  <button
                    type="button"
                    className="link max-w-full text-left"
                    aria-label={`Edit ${vehicle.name}`}
                    onClick={() => setEditing(vehicle)}
                  >
                    {vehicle.name}
                  </button>
                ) : (
                  vehicle.name
                )}
              </td>
              <td className="figure">{kg(vehicle.maxWeightKg)}</td>
              <td className="figure">{m3(vehicle.maxVolumeM3)}</td>
              <td className="figure">{vehicle.count === null ? 'As needed' : decimal(vehicle.count)}</td>
              <td className="figure">{vehicle.cost === null ? '–' : money(vehicle.cost, currency)}</td>
              <td className="min-w-48">
                <Badges labels={limitsOf(vehicle)} />
              </td>
            </tr>
          ))}
        </Table>
        {shown.length === 0 && <p className="border-t border-line px-4 py-2 text-muted">No vehicles match.</p>}
      </div>
      {editing && (
        <Dialog title={`Edit ${editing.name}`} onClose={() => setEditing(undefined)}>
          <VehicleForm vehicle={editing} close={() => setEditing(undefined)} />
        </Dialog>
      )}
    </>
  );
}

function limitsOf(vehicle: Vehicle): (string | false)[] {
  const { weightFactor, volumeFactor, minWeightKg, minVolumeM3, maxLoadingMetres, maxDestinations } = vehicle;
  return [
    weightFactor < 1 && `${percent(weightFactor)} of weight usable`,
    volumeFactor < 1 && `${percent(volumeFactor)} of volume usable`,
    minWeightKg > 0 && `At least ${kg(minWeightKg)}`,
    minVolumeM3 > 0 && `At least ${m3(minVolumeM3)}`,
    maxLoadingMetres !== null && ldm(maxLoadingMetres),
    maxDestinations !== null && `Up to ${counted(maxDestinations, 'destination')}`,
    size(vehicle),
    ...vehicle.features,
  ];
}
