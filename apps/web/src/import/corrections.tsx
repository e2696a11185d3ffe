import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Section } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Shown } from './use-preview.ts';

/** What the team corrected in earlier files with these headings. */
export function Remembered({ preview: { report, draft, change } }: { preview: Shown }): ReactNode {
  const { useRemembered } = draft;
  if (useRemembered && report.remembered.length === 0) return null;
  const toggle = (
    <button type="button" className="button" onClick={() => change({ useRemembered: !useRemembered })}>
      {useRemembered ? 'Read without them' : 'Use them again'}
    </button>
  );
  return (
    <Notice
      tone={report.remembered.every(({ applied, serious }) => applied && !serious) ? 'accent' : 'warn'}
      action={toggle}
    >
      <p className="font-medium">
        {useRemembered
          ? 'Your team’s corrections to an earlier file with these headings'
          : 'Your team’s earlier corrections are not used, and importing forgets them.'}
      </p>
      {report.remembered.map(({ message, applied, serious }) => (
        <p key={message} className={serious ? 'font-semibold' : undefined}>
          {serious && 'Check that this still holds: '}
          {!applied && <strong className="font-medium">Not applied: </strong>}
          {message}
        </p>
      ))}
    </Notice>
  );
}

export function Corrections({ preview: { draft, change } }: { preview: Shown }): ReactNode {
  if (draft.steps.length === 0) return null;
  return (
    <Section title="Your corrections">
      <ul className="flex flex-wrap gap-2 px-4 pb-3">
        {draft.steps.map((step) => (
          <li key={step.subject} className="flex max-w-full items-center gap-1 rounded-md bg-well pl-2.5">
            <span className="truncate">{step.label}</span>
            <button
              type="button"
              aria-label={`Undo ${step.label}`}
              className="rounded-md p-2 text-muted hover:text-ink"
              // The later ones were about that sheet.
              onClick={() =>
                change({ steps: step.subject === 'sheet' ? [] : draft.steps.filter((other) => other !== step) })
              }
            >
              <X aria-hidden className="size-4" />
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
