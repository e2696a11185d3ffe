import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { moment } from '../format/dates.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { Badge } from '../ui/badge.tsx';
import { Link } from '../ui/link.tsx';
import { describeEvent } from './describe-event.ts';

export const EVENT = graphql(`
  fragment Event on AuditEvent { action details createdAt apiTokenName actor { name } plan { id name } }
`);

interface EventListProps {
  edges: { cursor: string; node: ResultOf<typeof EVENT> }[];
  /** Links each event to its plan, for a list that spans several. */
  withPlans?: boolean;
  /** Default: the browser's. */
  timeZone?: string;
}

export function EventList({ edges, withPlans, timeZone }: EventListProps): ReactNode {
  const zoned = timeZone && new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone });
  return (
    <ol>
      {edges.map(({ cursor, node: event }) => {
        const { actor, apiTokenName, plan, createdAt } = event;
        const { deed, remark } = describeEvent(event);
        return (
          <li key={cursor} className="justify-between gap-x-6 border-t border-line px-4 py-2 sm:flex">
            <div className="min-w-0">
              <b className="font-medium">{actor?.name ?? 'Loadwright'}</b> {deed}
              {remark && <span className="text-muted">: “{remark}”</span>}
              {withPlans && plan && (
                <>
                  {' · '}
                  <Link href={planUrl(plan.id)} className="link underline">
                    {plan.name}
                  </Link>
                </>
              )}{' '}
              {apiTokenName && <Badge>API token: {apiTokenName}</Badge>}
            </div>
            <time dateTime={createdAt} className="shrink-0 text-muted tabular-nums max-sm:text-xs">
              {zoned ? zoned.format(new Date(createdAt)) : moment(createdAt)}
            </time>
          </li>
        );
      })}
    </ol>
  );
}
