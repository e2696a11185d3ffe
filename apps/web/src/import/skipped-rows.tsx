import type { ReactNode } from 'react';
import { counted, decimal } from '../format/figures.ts';
import { Badge } from '../ui/badge.tsx';
import { Section } from '../ui/layout.tsx';
import { useFirstFew } from '../ui/list-controls.tsx';
import type { Shown } from './use-preview.ts';

const REASONS: Record<string, string> = { total: 'Total', note: 'Note', hidden: 'Hidden', corrected: 'Skipped by you' };

export function SkippedRows({ preview: { report, correct } }: { preview: Shown }): ReactNode {
  const [shown, more] = useFirstFew(report.skippedRows);
  if (report.skippedRowCount === 0) return null;
  const unfetched = report.skippedRowCount - report.skippedRows.length;
  return (
    <Section title={`${counted(report.skippedRowCount, 'row')} passed over`}>
      <ul>
        {shown.map(({ row, reason, text, agrees }) => (
          <li key={row} className="flex flex-wrap items-center gap-x-4 gap-y-1 border-t border-line px-4 py-2">
            <span className="w-20 font-medium tabular-nums">Row {row}</span>
            <Badge tone={agrees === null ? 'plain' : agrees ? 'good' : 'warn'}>
              {REASONS[reason] ?? reason}
              {agrees !== null && (agrees ? ', agrees' : ', disagrees')}
            </Badge>
            <span className="min-w-0 flex-1 basis-40 truncate text-muted">{text}</span>
            {(reason === 'total' || reason === 'note') && (
              <button
                type="button"
                className="link py-1"
                aria-label={`Read it anyway: row ${row}`}
                onClick={() =>
                  correct({ subject: `row ${row}`, label: `Row ${row} is read`, correction: { keepRows: [row] } })
                }
              >
                Read it anyway
              </button>
            )}
          </li>
        ))}
      </ul>
      {more ||
        (unfetched > 0 && <p className="border-t border-line px-4 py-2 text-muted">And {decimal(unfetched)} more.</p>)}
    </Section>
  );
}
