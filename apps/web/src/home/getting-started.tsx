import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { DemoOffer } from '../demo/demo-offer.tsx';
import { AddVehicleButton } from '../fleet/vehicle-form.tsx';
import { counted } from '../format/figures.ts';
import { ImportButton } from '../import/import-button.tsx';
import { NewPlanButton } from '../plans/new-plan-button.tsx';
import { useTeam } from '../shell/session.ts';
import { ExampleButton } from '../shipments/example-button.tsx';
import { Empty, LoadedPage, Page } from '../ui/layout.tsx';
import { TONES } from '../ui/notice.tsx';

const STOCK = graphql(`
  query GettingStarted($teamId: ID!) {
    node(id: $teamId) { __typename ... on Team { shipments { totalCount } vehicles { totalCount } } }
  }
`);

/** The home page of a team that has no plan yet. */
export function GettingStarted(): ReactNode {
  const { id: teamId, name, may } = useTeam();
  const stock = useData(STOCK, { teamId });
  return (
    <LoadedPage title={name} from={stock}>
      {(data) => {
        const team = nodeOf(data, 'Team');
        return (
          <Page title={name} note={may('PLANNER') && 'Three steps lead from a list of shipments to a loading plan.'}>
            {team && may('PLANNER') ? (
              <Steps shipments={team.shipments.totalCount} vehicles={team.vehicles.totalCount} />
            ) : (
              <Empty title="No plans yet" note="They show here once a planner has made one." />
            )}
            <div className="card p-4">
              <DemoOffer />
            </div>
          </Page>
        );
      }}
    </LoadedPage>
  );
}

function Steps({ shipments, vehicles }: { shipments: number; vehicles: number }): ReactNode {
  return (
    <ol className="card divide-y divide-line">
      <Step
        number={1}
        title="Add shipments"
        done={shipments > 0 && `${counted(shipments, 'shipment')} added.`}
        note="Import your own spreadsheet, or try the source paper’s 42 shipments and its container."
      >
        <ImportButton kind="shipments" />
        {shipments === 0 && <ExampleButton />}
      </Step>
      <Step
        number={2}
        title="Add a vehicle"
        done={vehicles > 0 && `${counted(vehicles, 'kind')} of vehicle in the fleet.`}
        note="A truck or container, with its payload and volume."
      >
        <ImportButton kind="vehicles" />
        <AddVehicleButton primary={shipments > 0 && vehicles === 0} />
      </Step>
      <Step
        number={3}
        title="Create a plan and solve it"
        done={false}
        note="Loadwright finds the best load, and proves how good it is."
      >
        <NewPlanButton primary={shipments > 0 && vehicles > 0} />
      </Step>
    </ol>
  );
}

interface StepProps {
  number: number;
  title: string;
  note: string;
  done: string | false;
  children: ReactNode;
}

function Step({ number, title, note, done, children }: StepProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-3 p-4">
      <span className={`grid size-8 place-items-center rounded-full font-semibold ${TONES[done ? 'good' : 'plain']}`}>
        {done ? <Check aria-hidden className="size-4" /> : number}
      </span>
      <div className="flex-1 basis-56">
        <h2 className="font-semibold">{title}</h2>
        <p className="text-muted">{done || note}</p>
      </div>
      <div className="flex flex-wrap gap-2">{children}</div>
    </li>
  );
}
