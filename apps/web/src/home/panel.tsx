import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { decimal } from '../format/figures.ts';
import { Link } from '../ui/link.tsx';

interface PanelProps {
  title: string;
  count?: number;
  /** The page that has all of it. */
  more: { href: string; label: string };
  children: ReactNode;
}

export function Panel({ title, count, more, children }: PanelProps): ReactNode {
  return (
    <section className="card min-w-0 overflow-hidden" aria-label={title}>
      <div className="flex items-center gap-2 px-4 py-2.5">
        <h2 className="font-semibold">{title}</h2>
        {!!count && <span className="text-muted tabular-nums">{decimal(count)}</span>}
        <Link href={more.href} className="ml-auto flex shrink-0 items-center py-1 text-xs text-muted hover:text-accent">
          {more.label}
          <ChevronRight aria-hidden className="size-3.5" />
        </Link>
      </div>
      {children}
    </section>
  );
}

export function Rows({ none, children }: { none: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return <p className="border-t border-line px-4 py-5 text-muted">{none}</p>;
  return <ul>{children}</ul>;
}

interface RowProps {
  href: string;
  title: string;
  /** Those that are not empty, in one line. */
  details: (string | false | null | undefined)[];
  children: ReactNode;
}

export function Row({ href, title, details, children }: RowProps): ReactNode {
  return (
    <li className="relative flex items-center gap-3 border-t border-line px-4 py-2 hover:bg-well">
      <div className="min-w-0 flex-1">
        <Link href={href} className="block truncate font-medium after:absolute after:inset-0">
          {title}
        </Link>
        <p className="truncate text-xs text-muted">{details.filter(Boolean).join(' · ')}</p>
      </div>
      <div className="flex shrink-0 items-center gap-2 whitespace-nowrap">{children}</div>
    </li>
  );
}
