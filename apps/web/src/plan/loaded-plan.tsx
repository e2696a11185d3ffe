import { type ReactNode, useEffect } from 'react';
import { nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { useLiveScreen } from '../api/use-live.ts';
import { useTeam } from '../shell/session.ts';
import { Empty, LoadedPage, Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { useView } from '../ui/use-view.ts';
import { PLAN, type Plan } from './plan.ts';

/** The plan in the URL, kept live. A link to a plan of another of one's teams switches to that team. */
export function LoadedPlan({ children }: { children(plan: Plan, refresh: () => void): ReactNode }): ReactNode {
  const { id: teamId, may, switchTo } = useTeam();
  const reading = useData(PLAN, { planId: useView().get('id') ?? '', forPlanner: may('PLANNER') });
  const plan = reading.data && nodeOf(reading.data, 'Plan');
  const owner = plan?.team.id;
  useLiveScreen(teamId, useView().get('id'));
  useEffect(() => {
    if (owner && owner !== teamId) switchTo(owner);
  }, [owner, teamId, switchTo]);

  const allPlans = (
    <Link href="/plans" className="button">
      All plans
    </Link>
  );
  const missing = (
    <Page title="Plan">
      <Empty
        title="There is no such plan"
        note="The link may be cut short, or the plan belongs to a team that you are not in."
        actions={allPlans}
      />
    </Page>
  );
  return (
    <LoadedPage title="Plan" from={reading}>
      {() => (plan ? children(plan, reading.refresh) : missing)}
    </LoadedPage>
  );
}
