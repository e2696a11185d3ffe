import type { ReactNode } from 'react';

/** One entry of a section. Unlike a table's row, it keeps its buttons in view on a phone. */
export function Row({ title, note, children }: { title: ReactNode; note: ReactNode; children: ReactNode }): ReactNode {
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 border-t border-line px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-52">
        <div className="font-medium">{title}</div>
        <div className="text-muted">{note}</div>
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">{children}</div>
    </li>
  );
}
