import type { ReactNode } from 'react';

/** Names the browser's tab after a record. React puts this before the route's own title, so it counts. */
export function DocumentTitle({ children }: { children: string }): ReactNode {
  return <title>{`${children} · Loadwright`}</title>;
}
