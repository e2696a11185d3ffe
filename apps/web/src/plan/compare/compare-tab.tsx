import type { ReactNode } from 'react';
import { spelt } from '../../format/figures.ts';
import { Empty, Loaded, Section } from '../../ui/layout.tsx';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { Notice, Sentences } from '../../ui/notice.tsx';
import { useView, type View } from '../../ui/use-view.ts';
import { ALTERNATIVES, isUnderway, originOf, type Plan, type Run, useMayChange } from '../plan.ts';
import type { Alternatives } from '../runs/use-alternatives.ts';
import { useComparison } from './comparison.ts';
import { FigureTable } from './figure-table.tsx';
import { InputTable } from './input-table.tsx';
import { VehicleChanges } from './vehicle-changes.tsx';

const MOST = 4;
const ORDER = Object.keys(ALTERNATIVES);

export function CompareTab({ plan, alternatives }: { plan: Plan; alternatives: Alternatives }): ReactNode {
  const view = useView();
  const mayChange = useMayChange(plan);
  const [offered, more] = useFirstFew(plan.versions.nodes);
  const set = plan.runs.nodes.filter(({ alternativeSetId }) => alternativeSetId === view.get('alternatives'));
  const chosen = chosenNumbers(plan, view, set).flatMap(
    (number) => plan.versions.nodes.find((version) => version.number === number) ?? [],
  );
  const numbers = chosen.map(({ number }) => number);
  const toggle = (number: number): void => {
    const next = numbers.includes(number) ? numbers.filter((other) => other !== number) : [...numbers, number];
    view.set({ versions: next.join() || 'none', alternatives: undefined }, 'refinement');
  };
  const failures = set.flatMap(({ alternative, failure }) =>
    alternative && failure ? `${ALTERNATIVES[alternative]}: ${failure.message}` : [],
  );
  const missing = set.length > 0 ? [...alternatives.skipped, ...failures] : [];
  const waiting = plan.runs.nodes.some(isUnderway);
  const start = mayChange && !waiting && (
    <button type="button" className="button primary" disabled={alternatives.busy} onClick={alternatives.start}>
      Solve alternatives
    </button>
  );
  return (
    <>
      {missing.length > 0 && (
        <Notice tone="plain">
          <Sentences of={missing.map((message) => ({ message }))} />
        </Notice>
      )}
      {offered.length > 1 && (
        <fieldset className="flex min-w-0 flex-wrap gap-2">
          <legend className="mb-2 text-muted">
            Choose two to four versions. The others are compared with the first that you choose.
          </legend>
          {offered.map((version) => (
            <label
              key={version.id}
              className="card flex items-center gap-2 px-2.5 py-1.5 has-checked:border-accent has-disabled:text-muted"
            >
              <input
                type="checkbox"
                className="size-4"
                aria-label={`Version ${version.number}`}
                checked={numbers.includes(version.number)}
                disabled={numbers.length >= MOST && !numbers.includes(version.number)}
                onChange={() => toggle(version.number)}
              />
              <b className="font-medium">{version.number}</b>
              <span className="text-muted">{version.state === 'DRAFT' ? originOf(version) : spelt(version.state)}</span>
            </label>
          ))}
          {more}
        </fieldset>
      )}
      {chosen.length > 1 && <Compared versionIds={chosen.map(({ id }) => id)} />}
      {offered.length < 2 && (
        <Empty
          title={waiting ? 'The versions are on their way' : 'Nothing to compare yet'}
          note="Alternatives puts the cheapest plan, the fullest, one with a vehicle fewer and the paper’s algorithm side by side."
          actions={start}
        />
      )}
    </>
  );
}

/** Those in the URL; or a set of alternatives as they come in; or the latest against the approved one or the one before. */
function chosenNumbers({ versions, approvedVersion }: Plan, view: View, set: Run[]): number[] {
  const asked = view.get('versions');
  if (asked) return [...new Set(asked.split(',').map(Number))].slice(0, MOST);
  const inOrder = set.toSorted((a, b) => ORDER.indexOf(`${a.alternative}`) - ORDER.indexOf(`${b.alternative}`));
  if (set.length > 0) return inOrder.flatMap(({ version }) => version?.number ?? []);
  const [latest, before] = versions.nodes.map(({ number }) => number);
  return [approvedVersion && approvedVersion.number !== latest ? approvedVersion.number : before, latest];
}

function Compared({ versionIds }: { versionIds: string[] }): ReactNode {
  return (
    <Loaded from={useComparison(versionIds)}>
      {({ comparison }) =>
        comparison && (
          <>
            <Section title="Figures">
              <FigureTable versions={comparison.versions} />
            </Section>
            <Section title="Inputs and settings" note={comparison.inputDifferences.length === 0 && 'The same for all.'}>
              <InputTable comparison={comparison} />
            </Section>
            <Section
              title="Vehicle by vehicle"
              note="Equal vehicles are matched by what they carry, so swapping two is no change."
            >
              <VehicleChanges comparison={comparison} />
            </Section>
          </>
        )
      }
    </Loaded>
  );
}
