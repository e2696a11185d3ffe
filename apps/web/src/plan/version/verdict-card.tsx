import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { VersionDownloads } from '../../downloads/version-downloads.tsx';
import { moment } from '../../format/dates.ts';
import { decimal, money, spelt } from '../../format/figures.ts';
import { useUnits } from '../../format/units.ts';
import { useTeam } from '../../shell/session.ts';
import { Options } from '../../ui/form.tsx';
import { Stats } from '../../ui/meter.tsx';
import { useView } from '../../ui/use-view.ts';
import type { Plan } from '../plan.ts';
import { CommentButton } from './comments.tsx';
import { makingOf, proofOf, verdictOf } from './verdict.ts';
import type { Version } from './version.ts';

interface VerdictCardProps {
  plan: Plan;
  version: Version;
  tools: ReactNode;
  children: ReactNode;
}

export function VerdictCard({ plan, version, tools, children }: VerdictCardProps): ReactNode {
  const { currency } = useTeam();
  const units = useUnits();
  const view = useView();
  const proven = version.provenOptimal && version.loadCount > 0;
  const latest = plan.versions.nodes[0]?.number ?? 0;
  // Keys that are not numbers, so that the newest stays first.
  const versions = Object.fromEntries(
    [...plan.versions.nodes, version].map(({ number, state }) => [`v${number}`, `Version ${number} · ${spelt(state)}`]),
  );
  return (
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
        {version.note && <p className="whitespace-pre-line border-l-2 border-edge pl-3">{version.note}</p>}
        <div className="flex flex-wrap items-end justify-between gap-4">
          <Stats
            figures={{
              Weight: units.weight(version.weightKg),
              Volume: units.volume(version.volumeM3),
              Cost: version.cost === null ? undefined : money(version.cost, currency),
              'Pieces loaded': decimal(version.loadedPieces),
            }}
          />
          <div className="flex flex-wrap gap-2">
            {tools}
            <CommentButton version={version} />
            <VersionDownloads versionId={version.id} />
          </div>
        </div>
        <p className="text-xs text-muted">
          {makingOf(version)} by {version.author.name}, {moment(version.createdAt)}.
          {latest > version.number && ` The latest is version ${latest}.`}
        </p>
      </div>
      {children}
    </section>
  );
}
