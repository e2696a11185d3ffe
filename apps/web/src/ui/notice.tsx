import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Fault } from '../api/failure.ts';

export type Tone = 'plain' | 'accent' | 'good' | 'warn' | 'bad';

export const TONES: Record<Tone, string> = {
  plain: 'bg-well text-muted',
  accent: 'bg-accent-soft text-accent',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
};
const ICONS = { plain: Info, accent: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={`flex flex-wrap items-center gap-3 rounded-lg px-3 py-2.5 ${TONES[tone]}`}
    >
      <div className="flex min-w-0 flex-1 basis-60 gap-2.5">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 space-y-1 text-ink">{children}</div>
      </div>
      {action && <div className="flex flex-wrap gap-2 text-ink">{action}</div>}
    </div>
  );
}

/** Each sentence once, scrolling when there are many. */
export function Sentences({ of }: { of: { message: string }[] }): ReactNode {
  return (
    <ul className="max-h-60 space-y-1 overflow-y-auto">
      {[...new Set(of.map(({ message }) => message))].map((message) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  );
}

export function Faults({ faults }: { faults: Fault[] }): ReactNode {
  if (faults.length === 0) return null;
  return (
    <Notice tone="bad">
      <Sentences of={faults} />
    </Notice>
  );
}
