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
  tone: 'bad' | 'warn' | 'good';
  issues: Report['warnings'];
  /** What is said of this row is about a whole column. */
  headerRow: number | null;
  /** When there are more than were fetched. */
  total?: number;
}

/** The reader's warnings, less those that stand beside the remembered corrections. A total that agrees is good news. */
export function Warnings({ preview: { report } }: { preview: Shown }): ReactNode {
  const { warnings, warningCount, headerRow, skippedRows, remembered } = report;
  const own = warnings.filter(({ message }) => !remembered.some((entry) => message.endsWith(entry.message)));
  const agreeing = own.filter(({ row }) => skippedRows.some((skipped) => skipped.agrees && skipped.row === row));
  const others = own.filter((warning) => !agreeing.includes(warning));
  const total = others.length + warningCount - warnings.length;
  return (
    <>
      <Issues tone="warn" issues={others} headerRow={headerRow} total={total} />
      <Issues tone="good" issues={agreeing} headerRow={headerRow} />
    </>
  );
}

export function Issues({ tone, issues, headerRow, total = issues.length }: IssuesProps): ReactNode {
  const sentenceOf = ({ row, column, message }: Report['warnings'][number]): string => {
    const place = [
      row !== headerRow && row && `Row ${row}`,
      column && !message.includes(`"${column}"`) && `"${column}"`,
    ]
      .filter(Boolean)
      .join(', ');
    return place ? `${place}: ${message}` : message;
  };
  const sentences = issues.map(sentenceOf);
  const serious = new Set(issues.filter((issue) => issue.serious).map(sentenceOf));
  const [shown, more] = useFirstFew([...new Set(sentences)]);
  if (issues.length === 0) return null;
  return (
    <Notice tone={tone}>
      {shown.map((sentence) => (
        <p key={sentence} className={serious.has(sentence) ? 'font-semibold' : undefined}>
          {sentence}
        </p>
      ))}
      {more || (total > issues.length && <p>There are {decimal(total - issues.length)} more.</p>)}
    </Notice>
  );
}
