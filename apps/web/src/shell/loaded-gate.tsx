import type { ReactNode } from 'react';
import { Loaded, type LoadedProps } from '../ui/layout.tsx';
import { Brand } from './brand.tsx';
import { GATE_FRAME } from './gate.tsx';

/** For a page that cannot draw its frame until the server has answered. */
export function LoadedGate<Data>({ from, children }: LoadedProps<Data>): ReactNode {
  if (from.data !== undefined) return children(from.data);
  return (
    <main className={GATE_FRAME}>
      <h1>
        <Brand />
      </h1>
      <Loaded from={from}>{children}</Loaded>
    </main>
  );
}
