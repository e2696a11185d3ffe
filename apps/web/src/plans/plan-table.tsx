import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { day } from '../format/dates.ts';
import { decimal } from '../format/figures.ts';
import { Badge, StateBadge } from '../ui/badge.tsx';
import { Link } from '../ui/link.tsx';
import { type Order, SortHeading, Table } from '../ui/list-controls.tsx';
import { Meter } from '../ui/meter.tsx';

export const PLAN_ROW = graphql(`
  fragment PlanRow on Plan {
    id name departureDate
    approvedVersion {
      number state loadCount weightUtilisation volumeUtilisation
      carried { loadCount weightUtilisation volumeUtilisation }
    }
    submittedVersion { number state loadCount weightUtilisation volumeUtilisation }
    latestVersion { number state loadCount weightUtilisation volumeUtilisation }
  }
`);

export const planUrl = (id: string, version?: number): string =>
  `/plan?id=${id}${version ? `&version=${version}` : ''}`;

export const reviewUrl = (id: string, version: number): string => `/review?id=${id}&version=${version}`;

export const compareUrl = (id: string, versions: number[]): string => `${planUrl(id)}&tab=compare&versions=${versions}`;

interface PlanTableProps {
  plans: ResultOf<typeof PLAN_ROW>[];
  /** Makes the headings sort. */
  order?: Order<'NAME' | 'DEPARTURE_DATE'>;
}

/** Each plan by the version that waits for approval, or else the approved one, or else the latest. */
export function PlanTable({ plans, order }: PlanTableProps): ReactNode {
  const heading = (by: 'NAME' | 'DEPARTURE_DATE', label: string): ReactNode =>
    order ? (
      <SortHeading order={order} by={by}>
        {label}
      </SortHeading>
    ) : (
      <th>{label}</th>
    );
  const head = (
    <>
      {heading('NAME', 'Plan')}
      <th>State</th>
      {heading('DEPARTURE_DATE', 'Departure')}
      <th className="figure">Vehicles</th>
      <th className="w-1/6">Full by weight</th>
      <th className="w-1/6">Full by volume</th>
    </>
  );
  return (
    <Table label="plans" head={head} stacked>
      {plans.map(({ id, name, departureDate, submittedVersion, approvedVersion, latestVersion }) => {
        const version = submittedVersion ?? approvedVersion ?? latestVersion;
        // As the history has it: less what did not leave.
        const figures = submittedVersion ?? approvedVersion?.carried ?? version;
        return (
          <tr key={id}>
            <td className="lead min-w-36 max-w-72">
              <Link href={planUrl(id, version?.number)} className="link">
                {name}
              </Link>
            </td>
            <td className="corner whitespace-nowrap">
              {version ? <StateBadge state={version.state} /> : <Badge>Not solved</Badge>}{' '}
              {submittedVersion && approvedVersion && (
                <Badge tone="good">Version {approvedVersion.number} approved</Badge>
              )}
            </td>
            <td className="under whitespace-nowrap">{day(departureDate)}</td>
            <td className="figure">{figures && decimal(figures.loadCount)}</td>
            <td>{figures && <Meter fraction={figures.weightUtilisation} />}</td>
            <td>{figures && <Meter fraction={figures.volumeUtilisation} />}</td>
          </tr>
        );
      })}
    </Table>
  );
}
