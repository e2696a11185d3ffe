import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { counted, percent } from '../format/figures.ts';
import { planUrl } from '../plans/plan-table.tsx';
import { useToday } from '../shell/session.ts';
import { Badge, StateBadge } from '../ui/badge.tsx';
import { relativeDay } from './days.ts';
import { Panel, Row, Rows } from './panel.tsx';

export const DEPARTURE = graphql(`
  fragment Departure on Plan {
    id name departureDate
    approvedVersion { number state loadCount weightUtilisation volumeUtilisation }
    submittedVersion { number state loadCount weightUtilisation volumeUtilisation }
    latestVersion { number state loadCount weightUtilisation volumeUtilisation }
  }
`);

interface DeparturesProps {
  title: string;
  count?: number;
  plans: ResultOf<typeof DEPARTURE>[];
}

/** Each plan by the version that would leave as things stand. */
export function Departures({ title, count, plans }: DeparturesProps): ReactNode {
  const today = useToday();
  return (
    <Panel title={title} count={count} more={{ href: '/plans', label: 'All plans' }}>
      <Rows none="Nothing is planned for today or later.">
        {plans.map(({ id, name, departureDate, approvedVersion, submittedVersion, latestVersion }) => {
          const version = approvedVersion ?? submittedVersion ?? latestVersion;
          const details = [
            relativeDay(departureDate, today),
            version && counted(version.loadCount, 'vehicle'),
            version &&
              (version.weightUtilisation >= version.volumeUtilisation
                ? `${percent(version.weightUtilisation)} by weight`
                : `${percent(version.volumeUtilisation)} by volume`),
          ];
          return (
            <Row key={id} href={planUrl(id, version?.number)} title={name} details={details}>
              {version ? <StateBadge state={version.state} /> : <Badge>Not solved</Badge>}
            </Row>
          );
        })}
      </Rows>
    </Panel>
  );
}
