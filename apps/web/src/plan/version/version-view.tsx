import { type ReactNode, useEffect } from 'react';
import { nodeOf } from '../../api/graphql.ts';
import { useData } from '../../api/use-data.ts';
import { planUrl } from '../../plans/plan-table.tsx';
import { Empty, Loaded } from '../../ui/layout.tsx';
import { Link } from '../../ui/link.tsx';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { useView } from '../../ui/use-view.ts';
import { WhatChanged } from '../compare/what-changed.tsx';
import type { Plan } from '../plan.ts';
import type { Solver } from '../runs/use-solve.ts';
import { Comments } from './comments.tsx';
import { LeftBehind } from './left-behind.tsx';
import { LoadCard } from './load-card.tsx';
import { Review } from './review.tsx';
import { Shortfalls } from './shortfalls.tsx';
import { VerdictCard } from './verdict-card.tsx';
import { isPending, VERSION, type Version } from './version.ts';
import { VersionTools } from './version-tools.tsx';
import { Cautions, Warnings } from './warnings.tsx';

interface VersionViewProps {
  plan: Plan;
  /** Without one, this is the review page: the planner's tools go, and the decision stays in reach of a thumb. */
  solver?: Solver;
}

/** The version in the URL, or else the latest. */
export function VersionView({ plan, solver }: VersionViewProps): ReactNode {
  const { get, set } = useView();
  const asked = get('version') ?? '';
  const number = /^\d{1,9}$/.test(asked) ? Number(asked) : (plan.versions.nodes[0]?.number ?? 1);
  // From here on the URL names it, so that a colleague's solve cannot swap it under a reviewer.
  useEffect(() => {
    if (!asked) set({ version: `${number}` }, 'refinement');
  }, [asked, number, set]);
  return (
    <Loaded from={useData(VERSION, { planId: plan.id, number })}>
      {(data) => {
        const version = nodeOf(data, 'Plan')?.version;
        if (version) return <VersionDetails key={version.id} plan={plan} version={version} solver={solver} />;
        const open = (
          <Link href={planUrl(plan.id, plan.versions.nodes[0]?.number)} className="button">
            Open the plan
          </Link>
        );
        return <Empty title={`This plan has no version ${number}`} note="The link may be mistyped." actions={open} />;
      }}
    </Loaded>
  );
}

function VersionDetails({ plan, version, solver }: VersionViewProps & { version: Version }): ReactNode {
  const [loads, moreLoads] = useFirstFew(version.loads);
  const underReview = version.state === 'SUBMITTED' || (!solver && isPending(version));
  const review = <Review plan={plan} version={version} deciding={!solver} />;
  return (
    <>
      <Warnings plan={plan} version={version} solver={solver} />
      <Cautions plan={plan} version={version} />
      {underReview && <WhatChanged plan={plan} version={version} />}
      <VerdictCard plan={plan} version={version} tools={solver && <VersionTools plan={plan} version={version} />}>
        {solver && <div className="border-t border-line">{review}</div>}
      </VerdictCard>
      <Shortfalls version={version} />
      <Comments version={version} />
      {loads.map((load) => (
        <LoadCard key={load.id} version={version} load={load} />
      ))}
      {moreLoads}
      <LeftBehind lines={version.unloaded} departureDate={plan.departureDate} />
      {!solver && (
        <section aria-label="Decision" className="card sticky bottom-2 z-10 border-edge shadow-lg">
          {review}
        </section>
      )}
    </>
  );
}
