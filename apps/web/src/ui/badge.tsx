import type { ReactNode } from 'react';
import { spelt } from '../format/figures.ts';
import { TONES, type Tone } from './notice.tsx';

const STATE_TONES: Record<string, Tone> = {
  OPEN: 'accent',
  RUNNING: 'accent',
  SUBMITTED: 'warn',
  APPROVED: 'good',
  ALLOCATED: 'good',
  SUCCEEDED: 'good',
  REJECTED: 'bad',
  REVOKED: 'bad',
  FAILED: 'bad',
};

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`inline-block rounded px-1.5 py-0.5 text-xs font-medium ${TONES[tone]}`}>{children}</span>;
}

/** The state of a shipment, a run or a version. */
export function StateBadge({ state }: { state: string }): ReactNode {
  return <Badge tone={STATE_TONES[state]}>{spelt(state)}</Badge>;
}

export function Badges({ labels }: { labels: (string | false | null)[] }): ReactNode {
  return (
    <div className="flex flex-wrap gap-1">
      {[...new Set(labels)].map((label) => label && <Badge key={label}>{label}</Badge>)}
    </div>
  );
}
