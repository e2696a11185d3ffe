import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { nodeOf } from '../../api/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { useData } from '../../api/use-data.ts';
import { moment } from '../../format/dates.ts';
import { decimal, kg, m3, money, spelt } from '../../format/figures.ts';
import { useTeam } from '../../shell/session.ts';
import { Options } from '../../ui/form.tsx';
import { Empty, Loaded } from '../../ui/layout.tsx';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { Stats } from '../../ui/meter.tsx';
import { Faults, Notice, Sentences } from '../../ui/notice.tsx';
import { useView } from '../../ui/use-view.ts';
import { type Plan, START_RUN } from '../plan.ts';
import { LeftBehind } from './left-behind.tsx';
import { LoadCard } from './load-card.tsx';
import { Review } from './review.tsx';
import { proofOf, verdictOf } from './verdict.ts';
import { VERSION, type Version } from './version.ts';

/** The version in the URL, or else the latest. */
export function VersionView({ plan }: { plan: Plan }): ReactNode {
  const asked = useView().get('version') ?? '';
  const number = /^\d{1,9}$/.test(asked) ? Number(asked) : plan.versions.nodes[0].number;
  return (
    <Loaded from={useData(VERSION, { planId: plan.id, number })}>
      {(data) => {
        const version = nodeOf(data, 'Plan')?.version;
        if (version) return <VersionDetails key={version.id} plan={plan} version={version} />;
        return (
          <Empty title={`This plan has no version ${number}`} note="Its Activity tab lists the versions that it has." />
        );
      }}
    </Loaded>
  );
}

function VersionDetails({ plan, version }: { plan: Plan; version: Version }): ReactNode {
  const { currency } = useTeam();
  const view = useView();
  const [loads, moreLoads] = useFirstFew(version.loads);
  // Keys that are not numbers, so that the newest stays first.
  const versions = Object.fromEntries(
    plan.versions.nodes.map(({ number, state }) => [`v${number}`, `Version ${number} · ${spelt(state)}`]),
  );
  return (
    <>
      <Staleness plan={plan} version={version} />
      <section className="card" aria-label="Verdict">
        <div className="space-y-4 p-4">
          <div className="flex flex-wrap-reverse items-end justify-between gap-3">
            <div className="min-w-0 flex-1 basis-80">
              <h2 className="text-lg font-semibold tracking-tight">{verdictOf(version)}</h2>
              <p className={`flex gap-1.5 ${version.provenOptimal ? 'font-medium text-good' : 'text-muted'}`}>
                {version.provenOptimal && <ShieldCheck aria-hidden className="mt-0.5 size-4 shrink-0" />}
                {proofOf(version, currency)}
              </p>
            </div>
            <select
              aria-label="Version"
              className="control"
              value={`v${version.number}`}
              onChange={({ target }) => view.set({ version: target.value.slice(1) })}
            >
              <Options labels={versions} />
            </select>
          </div>
          <Stats
            figures={{
              Weight: kg(version.weightKg),
              Volume: m3(version.volumeM3),
              Cost: version.cost === null ? undefined : money(version.cost, currency),
              'Pieces loaded': decimal(version.loadedPieces),
            }}
          />
          <p className="text-xs text-muted">
            Solved {version.goal === 'FILL' ? 'to fill the vehicles' : 'for the least cost'} by {version.author.name},{' '}
            {moment(version.createdAt)}.
          </p>
        </div>
        <Review version={version} departureDate={plan.departureDate} />
      </section>
      {loads.map((load) => (
        <LoadCard key={load.id} load={load} />
      ))}
      {moreLoads}
      <LeftBehind lines={version.unloaded} />
    </>
  );
}

function Staleness({ plan, version }: { plan: Plan; version: Version }): ReactNode {
  const planner = useTeam().may('PLANNER');
  const view = useView();
  const start = useAction(START_RUN);
  const { id, goal, run, state, staleChanges } = version;
  if (staleChanges.length === 0 || !['DRAFT', 'SUBMITTED', 'APPROVED'].includes(state)) return null;
  async function replan(): Promise<void> {
    const settings = { goal, weightShare: run?.weightShare, startFromVersionId: id };
    if (await start.run({ planId: plan.id, ...settings })) view.set({ version: undefined });
  }
  const action = planner && (
    <button type="button" className="button" disabled={start.busy} onClick={replan}>
      Solve again, moving little
    </button>
  );
  return (
    <>
      <Notice tone="warn" action={action}>
        <p className="font-medium">This version is out of date{state !== 'APPROVED' && ', and cannot be approved'}.</p>
        <Sentences of={staleChanges} />
      </Notice>
      <Faults faults={start.faults} />
    </>
  );
}
