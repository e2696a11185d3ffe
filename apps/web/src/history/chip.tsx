import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useView } from '../ui/use-view.ts';

/** A filter that came from drilling down, and has no box of its own. Pressing it takes it off. */
export function Chip({ label, clears }: { label: string; clears: readonly string[] }): ReactNode {
  const view = useView();
  return (
    <button
      type="button"
      className="inline-flex min-h-7 items-center gap-1.5 rounded-full bg-accent-soft px-3 text-left font-medium text-accent"
      onClick={() => view.set(Object.fromEntries(clears.map((name) => [name, undefined])))}
    >
      {label}
      <X aria-hidden className="size-3.5 shrink-0" />
      <span className="sr-only">(take this filter off)</span>
    </button>
  );
}
