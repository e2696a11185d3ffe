'use client';
import type { Problem } from '@loadwright/solver/browser';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { graphql, nodeOf, type ResultOf } from '../../api/graphql.ts';
import { useData } from '../../api/use-data.ts';
import { useLiveScreen } from '../../api/use-live.ts';
import { planUrl } from '../../plans/plan-table.tsx';
import { useTeam } from '../../shell/session.ts';
import { Empty, LoadedPage, Page } from '../../ui/layout.tsx';
import { Link } from '../../ui/link.tsx';
import { isRefusal } from '../../ui/states.tsx';
import { useView } from '../../ui/use-view.ts';
import { basisOf, type Draft, placeOf } from './draft.ts';
import { Editor } from './editor.tsx';

const PARENT = graphql(`
  fragment Parent on PlanVersion {
    id number
    plan { id name team { id } }
    run { goal goalChosen weightShare algorithm timeLimitSeconds seed }
    loads { vehicle { id } unit lines { shipment { id } pieces } }
    staleChanges { message }
    editingBasis { problem shipmentIds vehicleIds }
  }
`);
const ADJUST = graphql(
  'query Adjust($versionId: ID!) { node(id: $versionId) { __typename ... on PlanVersion { ...Parent } } }',
  [PARENT],
);

export type Parent = ResultOf<typeof PARENT>;

export function AdjustPage(): ReactNode {
  const { id: teamId, may, switchTo } = useTeam();
  const reading = useData(ADJUST, { versionId: useView().get('version') ?? '' });
  const parent = reading.data && nodeOf(reading.data, 'PlanVersion');
  useLiveScreen(teamId);
  const owner = parent?.plan.team.id;
  useEffect(() => {
    if (owner && owner !== teamId) switchTo(owner);
  }, [owner, teamId, switchTo]);

  const back = (
    <Link href={parent ? planUrl(parent.plan.id, parent.number) : '/plans'} className="button">
      {parent ? 'Back to the plan' : 'All plans'}
    </Link>
  );
  const obstacle = parent
    ? { title: 'Adjusting takes the planner role', note: 'An admin of your team can give it to you.' }
    : {
        title: 'There is no such version',
        note: 'The link may be cut short, or it belongs to a team that you are not in.',
      };
  if (reading.fault && isRefusal(reading.fault) && !parent)
    return (
      <Page title="Adjust by hand">
        <Empty title="This version cannot be adjusted now" note={reading.fault.message} actions={back} />
      </Page>
    );
  return (
    <LoadedPage title="Adjust by hand" from={reading}>
      {() =>
        parent && may('PLANNER') ? (
          <Adjusting key={parent.id} parent={parent} refresh={reading.refresh} />
        ) : (
          <Page title="Adjust by hand">
            <Empty {...obstacle} actions={back} />
          </Page>
        )
      }
    </LoadedPage>
  );
}

function Adjusting({ parent, refresh }: { parent: Parent; refresh(): void }): ReactNode {
  const { problem, shipmentIds, vehicleIds } = parent.editingBasis;
  const basis = useMemo(() => basisOf(problem as Problem, shipmentIds, vehicleIds), [problem, shipmentIds, vehicleIds]);
  const [original] = useState((): Draft => {
    const loads = parent.loads.map(({ vehicle, unit, lines }) => [
      placeOf(vehicle.id, unit),
      Object.fromEntries(lines.map(({ shipment, pieces }) => [shipment.id, pieces])),
    ]);
    return { loads: Object.fromEntries(loads), pins: {} };
  });
  return <Editor parent={parent} basis={basis} original={original} refresh={refresh} />;
}
