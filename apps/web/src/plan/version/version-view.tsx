import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { nodeOf } from '../../api/graphql.ts';
import { useData } from '../../api/use-data.ts';
import { moment } from '../../format/dates.ts';
import { decimal, kg, m3, money, spelt } from '../../format/figures.ts';
import { useTeam } from '../../shell/session.ts';
import { Options } from '../../ui/form.tsx';
import { Empty, Loaded } from '../../ui/layout.tsx';
import { useFirstFew } from '../../ui/list-controls.tsx';
import { Stats } from '../../ui/meter.tsx';
import { useView } from '../../ui/use-view.ts';
import type { Plan } from '../plan.ts';
import type { Solver } from '../use-solve.ts';
import { LeftBehind } from './left-behind.tsx';
import { LoadCard } from './load-card.tsx';
import { Review } from './review.tsx';
import { aimOf, proofOf, verdictOf } from './verdict.ts';
import { VERSION, type Version } from './version.ts';
import { Warnings } from './warnings.tsx';

/** The version in the URL, or else the latest. */
export function VersionView({ plan, solver }: { plan: Plan; solver: Solver }): ReactNode {
  const { get, set } = useView();
  const asked = get('version') ?? '';
  const number = /^\d{1,9}$/.test(asked) ? Number(asked) : plan.versions.nodes[0].number;
  // From here on the URL names it, so that a colleague's solve cannot swap it under a reviewer.
  useEffect(() => {
    if (!asked) set({ version: `${number}` }, 'refinement');
  }, [asked, number, set]);
  return (
    <Loaded from={useData(VERSION, { planId: plan.id, number })}>
      {(data) => {
        const version = nodeOf(data, 'Plan')?.version;
        if (version) return <VersionDetails key={version.id} plan={plan} version={version} solver={solver} />;
        return (
          <Empty title={`This plan has no version ${number}`} note="Its Activity tab lists the versions that it has." />
        );
      }}
    </Loaded>
  );
}

function VersionDetails({ plan, version, solver }: { plan: Plan; version: Version; solver: Solver }): ReactNode {
  const { currency } = useTeam();
  const view = useView();
  const [loads, moreLoads] = useFirstFew(version.loads);
  const proven = version.provenOptimal && version.loadCount > 0;
  const latest = plan.versions.nodes[0].number;
  // Keys that are not numbers, so that the newest stays first.
  const versions = Object.fromEntries(
    plan.versions.nodes.map(({ number, state }) => [`v${number}`, `Version ${number} · ${spelt(state)}`]),
  );
  return (
    <>
      <Warnings plan={plan} version={version} solver={solver} />
      <section className="card" aria-label="Verdict">
        <div className="space-y-4 p-4">
          <div className="flex flex-wrap-reverse items-end justify-between gap-3">
            <div className="min-w-0 flex-1 basis-80">
              <h2 className="text-lg font-semibold tracking-tight">{verdictOf(version)}</h2>
              <p className={`flex gap-1.5 ${proven ? 'font-medium text-good' : 'text-muted'}`}>
                {proven && <ShieldCheck aria-hidden className="mt-0.5 size-4 shrink-0" />}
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
            Solved {aimOf(version)} by {version.author.name}, {moment(version.createdAt)}.
            {latest > version.number && ` The latest is version ${latest}.`}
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
