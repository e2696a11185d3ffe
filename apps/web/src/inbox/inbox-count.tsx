import type { ReactNode } from 'react';
import { useLiveFrame } from '../shell/use-live-frame.ts';

/** The badge is on every page, so its subscription serves the whole frame. */
export function InboxCount(): ReactNode {
  const count = useLiveFrame();
  if (count === 0) return null;
  return (
    <span className="min-w-4 rounded-full bg-accent px-1 text-center text-[11px]/4 text-on-accent tabular-nums max-md:absolute max-md:left-1/2 max-md:top-0.5 max-md:ml-1 md:ml-auto md:min-w-5 md:px-1.5 md:text-xs/5">
      {count > 99 ? '99+' : count}
    </span>
  );
}
