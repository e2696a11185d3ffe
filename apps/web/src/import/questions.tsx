import type { ReactNode } from 'react';
import { decimal } from '../format/figures.ts';
import { Section } from '../ui/layout.tsx';
import { useFirstFew } from '../ui/list-controls.tsx';
import { Notice } from '../ui/notice.tsx';
import { columnName, type Report } from './report.ts';
import type { Shown } from './use-preview.ts';

export function Questions({ preview: { report, correct } }: { preview: Shown }): ReactNode {
  if (report.questions.length === 0) return null;
  const about = (letters: string[]): string[] =>
    report.columns.filter(({ letter }) => letters.includes(letter)).map(columnName);
  return (
    <Section title="Questions" note="The file does not settle these, and a guess could overload a vehicle.">
      {report.questions.map(({ key, letters, message, answers }) => (
        <fieldset key={key} aria-label={message} className="min-w-0 space-y-2 border-t border-line px-4 py-3">
          <p className="font-medium">{message}</p>
          <div className="flex flex-wrap gap-2">
            {answers.map(({ label, correction }) => (
              <button
                key={label}
                type="button"
                className="button h-auto min-h-9 shrink whitespace-normal border-accent py-1.5 text-left text-accent"
                onClick={() =>
                  correct({
                    subject: key,
                    label: [about(letters).join(', '), label].filter(Boolean).join(': '),
                    correction,
                  })
                }
              >
                {label}
              </button>
            ))}
          </div>
        </fieldset>
      ))}
    </Section>
  );
}

interface IssuesProps {
  tone: 'bad' | 'warn';
  issues: Report['warnings'];
  /** What is said of this row is about a whole column. */
  headerRow: number | null;
  /** When there are more than were fetched. */
  total?: number;
}

export function Issues({ tone, issues, headerRow, total = issues.length }: IssuesProps): ReactNode {
  const sentences = issues.map(({ row, column, message }) => {
    const place = [
      row !== headerRow && row && `Row ${row}`,
      column && !message.includes(`"${column}"`) && `"${column}"`,
    ]
      .filter(Boolean)
      .join(', ');
    return place ? `${place}: ${message}` : message;
  });
  const [shown, more] = useFirstFew([...new Set(sentences)]);
  if (issues.length === 0) return null;
  return (
    <Notice tone={tone}>
      {shown.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {more || (total > issues.length && <p>There are {decimal(total - issues.length)} more.</p>)}
    </Notice>
  );
}
