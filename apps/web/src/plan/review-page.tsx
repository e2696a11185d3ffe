'use client';
import type { ReactNode } from 'react';
import { day } from '../format/dates.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { DocumentTitle } from '../ui/document-title.tsx';
import { Page } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { LoadedPlan } from './loaded-plan.tsx';
import { VersionView } from './version/version-view.tsx';

/** One version and the decision on it, without the planner's tools. */
export function ReviewPage(): ReactNode {
  return (
    <LoadedPlan>
      {(plan) => {
        const note = (
          <>
            Leaves {day(plan.departureDate)} ·{' '}
            <Link href={planUrl(plan.id)} className="link">
              Open the plan
            </Link>
          </>
        );
        return (
          <Page title={plan.name} note={note}>
            <DocumentTitle>{`Review ${plan.name}`}</DocumentTitle>
            <VersionView plan={plan} />
          </Page>
        );
      }}
    </LoadedPlan>
  );
}
