import type { ReactNode } from 'react';
import { counted } from '../../format/figures.ts';
import { Loaded, Section } from '../../ui/layout.tsx';
import type { Version } from '../version/version.ts';
import { useComparison } from './comparison.ts';
import { FigureTable } from './figure-table.tsx';
import { InputTable } from './input-table.tsx';
import { summaryOf, VehicleChanges } from './vehicle-changes.tsx';

type Numbered = Pick<Version, 'id' | 'number'>;

/** What approving a version would change, which is what a reviewer needs first. */
export function ChangesFromApproved({ approved, version }: { approved: Numbered; version: Version }): ReactNode {
  return (
    <Loaded from={useComparison([approved.id, version.id])}>
      {({ comparison }) =>
        comparison && (
          <Section title={`Changes from the approved version ${approved.number}`} note={summaryOf(comparison.moves)}>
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
