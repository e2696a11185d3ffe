import type { ReactNode } from 'react';
import { Brand } from './brand.tsx';

export const GATE_FRAME = 'mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-5 p-4';

/** The frame of the pages that come before a team. */
export function Gate({ title, note, children }: { title: string; note?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <main className={GATE_FRAME}>
      <Brand />
      <div className="card space-y-4 p-6">
        <div className="space-y-1">
          <h1 className="text-lg font-semibold">{title}</h1>
          {note && <p className="text-muted">{note}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
