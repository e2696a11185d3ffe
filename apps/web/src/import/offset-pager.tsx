import type { ReactNode } from 'react';
import { decimal } from '../format/figures.ts';
import { PAGE_SIZE } from './report.ts';

interface OffsetPagerProps {
  of: string;
  offset: number;
  total: number;
  onMove(offset: number): void;
}

export function OffsetPager({ of, offset, total, onMove }: OffsetPagerProps): ReactNode {
  if (total <= PAGE_SIZE && offset === 0) return null;
  const end = Math.min(total, offset + PAGE_SIZE);
  return (
    <nav
      aria-label={`Pages of ${of}`}
      className="flex flex-wrap items-center justify-between gap-2 border-t border-line px-4 py-2"
    >
      <span className="text-muted">
        {decimal(offset + 1)} to {decimal(end)} of {decimal(total)}
      </span>
      <div className="flex gap-2">
        <button type="button" className="button" disabled={offset === 0} onClick={() => onMove(offset - PAGE_SIZE)}>
          Previous
        </button>
        <button type="button" className="button" disabled={end === total} onClick={() => onMove(end)}>
          Next
        </button>
      </div>
    </nav>
  );
}
