import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../../api/graphql.ts';
import { useData } from '../../api/use-data.ts';
import { counted } from '../../format/figures.ts';
import { Loaded, Section } from '../../ui/layout.tsx';
import type { Plan } from '../plan.ts';
import { Thread } from '../version/comments.tsx';
import { DISCUSSION, type Version } from '../version/version.ts';
import { useComparison } from './comparison.ts';
import { FigureTable } from './figure-table.tsx';
import { InputTable } from './input-table.tsx';
import { summaryOf, VehicleChanges } from './vehicle-changes.tsx';

type Numbered = Pick<Version, 'id' | 'number' | 'state'>;

const FEEDBACK = graphql(
  'query Feedback($versionId: ID!) { node(id: $versionId) { __typename ... on PlanVersion { ...Discussion } } }',
  [DISCUSSION],
);

/** What a reviewer needs first: what approving would change, and what was said against the last attempt. */
export function WhatChanged({ plan, version }: { plan: Plan; version: Version }): ReactNode {
  const { approvedVersion: approved, versions } = plan;
  const refused = versions.nodes.find(
    ({ number, state }) =>
      number < version.number && number > (approved?.number ?? 0) && ['REJECTED', 'REVOKED'].includes(state),
  );
  const base = approved ?? refused;
  return (
    <>
      {base && <Changes base={base} version={version} />}
      {refused && <Feedback version={refused} />}
    </>
  );
}

function Feedback({ version: { id, number, state } }: { version: Numbered }): ReactNode {
  return (
    <Loaded from={useData(FEEDBACK, { versionId: id })}>
      {(data) => {
        const discussion = nodeOf(data, 'PlanVersion');
        return (
          <Section title={`Why version ${number} was ${state.toLowerCase()}`}>
            {discussion && <Thread {...discussion} withLoads />}
          </Section>
        );
      }}
    </Loaded>
  );
}

function Changes({ base, version }: { base: Numbered; version: Version }): ReactNode {
  return (
    <Loaded from={useComparison([base.id, version.id])}>
      {({ comparison }) =>
        comparison && (
          <Section
            title={`Changes from the ${base.state.toLowerCase()} version ${base.number}`}
            note={summaryOf(comparison.moves)}
          >
            {version.note && (
              <p className="mx-4 mb-2 whitespace-pre-line border-l-2 border-edge pl-3">
                {version.note} <span className="text-muted">· {version.author.name}</span>
              </p>
            )}
            <FigureTable versions={comparison.versions} onlyDifferences />
            {comparison.inputDifferences.length > 0 && (
              <details className="border-t border-line">
                <summary className="px-4 py-2 font-medium text-accent">
                  {counted(comparison.inputDifferences.length, 'difference')} in inputs and settings
                </summary>
                <InputTable comparison={comparison} />
              </details>
            )}
            <VehicleChanges comparison={comparison} afterOnly />
          </Section>
        )
      }
    </Loaded>
  );
}
