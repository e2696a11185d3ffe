import { type ReactNode, useState } from 'react';
import { counted } from '../format/figures.ts';
import { Section } from '../ui/layout.tsx';
import { OffsetPager } from './offset-pager.tsx';
import { columnName, type Report } from './report.ts';
import type { Shown } from './use-preview.ts';

interface BadRowsProps {
  preview: Shown;
  skipAll: boolean;
  onSkipAll(skip: boolean): void;
}

export function BadRows({ preview, skipAll, onSkipAll }: BadRowsProps): ReactNode {
  const { report, draft, change } = preview;
  const toggle = (
    <label className="flex items-center gap-2 font-medium">
      <input
        type="checkbox"
        className="size-4"
        checked={skipAll}
        onChange={({ target }) => onSkipAll(target.checked)}
      />
      Skip all bad rows
    </label>
  );
  const note = skipAll ? 'Any that you do not fix are left out.' : 'Fix or skip each. Your file itself is not changed.';
  return (
    <Section title={counted(report.badRowCount, 'bad row')} note={note} actions={toggle}>
      {report.badRows.map((row) => (
        <BadRow key={`${report.sheet} ${row.row}`} bad={row} preview={preview} />
      ))}
      <OffsetPager
        of="bad rows"
        offset={draft.badRowOffset}
        total={report.badRowCount}
        onMove={(badRowOffset) => change({ badRowOffset })}
      />
    </Section>
  );
}

function BadRow({
  bad: { row, cells, faults },
  preview,
}: {
  bad: Report['badRows'][number];
  preview: Shown;
}): ReactNode {
  const { report, draft, change, correct } = preview;
  const [unfolded, setUnfolded] = useState(false);
  const texts = new Map(cells.map(({ letter, text }) => [letter, text]));
  const faulty = new Set(faults.map(({ letter }) => letter));
  const editable = report.columns.filter(
    ({ letter, field }) => faulty.has(letter) || (field && (unfolded || faulty.has(null))),
  );
  const hidden = report.columns.some((column) => column.field && !editable.includes(column));

  function fix(form: FormData): void {
    const typed = editable.map(({ letter }) => [letter, `${form.get(letter)}`]);
    // A one-line box drops line breaks, which is no edit.
    const edits = typed.filter(([letter, text]) => text !== (texts.get(letter) ?? '').replace(/[\r\n]/g, ''));
    const steps = edits.map(([letter, text]) => ({
      subject: `cell ${letter}${row}`,
      label: `Cell ${letter}${row}: ${text || 'empty'}`,
      correction: { cells: { [`${letter}${row}`]: text } },
    }));
    const others = draft.steps.filter(({ subject }) => !steps.some((step) => step.subject === subject));
    if (steps.length > 0) change({ steps: [...others, ...steps] });
  }

  return (
    <form
      aria-label={`Row ${row}`}
      className="grid gap-x-4 gap-y-1 border-t border-line px-4 py-3 sm:grid-cols-[5rem_1fr]"
      onSubmit={(event) => {
        event.preventDefault();
        fix(new FormData(event.currentTarget));
      }}
    >
      <h3 className="font-semibold tabular-nums">Row {row}</h3>
      <div className="min-w-0 space-y-1">
        {[...new Set(faults.map(({ message }) => message))].map((message) => (
          <p key={message} className="font-medium text-bad">
            {message}
          </p>
        ))}
        <p className="truncate text-xs text-muted">{[...texts.values()].join(' · ')}</p>
        <div className="flex flex-wrap items-end gap-2 pt-1">
          {editable.map((column) => (
            <label key={`${column.letter} ${texts.get(column.letter)}`} className="w-44">
              <span className="block truncate text-xs text-muted">{columnName(column)}</span>
              <input
                name={column.letter}
                className="control w-full"
                autoComplete="off"
                aria-invalid={faulty.has(column.letter)}
                defaultValue={texts.get(column.letter)}
              />
            </label>
          ))}
          <button type="submit" className="button">
            Fix
          </button>
          <button
            type="button"
            className="button"
            onClick={() =>
              correct({ subject: `row ${row}`, label: `Row ${row} is skipped`, correction: { skipRows: [row] } })
            }
          >
            Skip
          </button>
          {hidden && (
            <button type="button" className="link h-9 px-1" onClick={() => setUnfolded(true)}>
              Edit other cells
            </button>
          )}
        </div>
      </div>
    </form>
  );
}
