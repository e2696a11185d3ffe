import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { day } from '../format/dates.ts';
import { counted, percent } from '../format/figures.ts';
import { reviewUrl } from '../plans/plan-table.tsx';
import { Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';

export const SUBMITTED_VERSION = graphql(`
  fragment SubmittedVersion on PlanVersion {
    id number loadCount weightUtilisation volumeUtilisation
    approval { required given }
    submittedBy { name }
    plan { id name departureDate }
  }
`);

interface SubmittedVersionsProps {
  title: string;
  versions: ResultOf<typeof SUBMITTED_VERSION>[];
  /** On each one's link. */
  action: string;
}

export function SubmittedVersions({ title, versions, action }: SubmittedVersionsProps): ReactNode {
  if (versions.length === 0) return null;
  return (
    <Section title={title}>
      <ul>
        {versions.map(({ id, number, plan, submittedBy, approval, ...fill }) => (
          <li key={id} className="flex items-center justify-between gap-3 border-t border-line px-4 py-3">
            <div className="min-w-0">
              <p className="font-medium">
                {plan.name}, version {number}
              </p>
              <p className="text-muted max-sm:text-xs">
                {day(plan.departureDate)} · {counted(fill.loadCount, 'vehicle')} · {percent(fill.weightUtilisation)} by
                weight, {percent(fill.volumeUtilisation)} by volume · from {submittedBy?.name}
                {approval.required > 1 && ` · ${approval.given} of ${approval.required} approvals`}
              </p>
            </div>
            <Link href={reviewUrl(plan.id, number)} className="button">
              {action}
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}
