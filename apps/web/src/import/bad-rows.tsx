import { type ReactNode, useState } from 'react';
import { counted } from '../format/figures.ts';
import { Section } from '../ui/layout.tsx';
import { OffsetPager } from './offset-pager.tsx';
import { columnName, type Report } from './report.ts';
import type { Shown } from './use-preview.ts';
import { fixedText, type Typing } from './use-typing.ts';

interface BadRowsProps {
  preview: Shown;
  typing: Typing;
  /** With the row that is about to be fixed or skipped, or 0 for all. */
  onMend(row: number): void;
  skipAll: boolean;
  onSkipAll(skip: boolean): void;
}

export function BadRows({ preview, typing, onMend, skipAll, onSkipAll }: BadRowsProps): ReactNode {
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
  function fixAll(): void {
    onMend(0);
    typing.fix();
  }
  const actions = (
    <>
      {toggle}
      {typing.cells.length > 0 && (
        <button type="button" className="button" onClick={fixAll}>
          Fix all
        </button>
      )}
    </>
  );
  const note = skipAll ? 'Any that you do not fix are left out.' : 'Fix or skip each. Your file itself is not changed.';
  return (
    <Section title={counted(report.badRowCount, 'bad row')} note={note} actions={actions}>
      {report.badRows.map((row) => (
        <BadRow key={`${report.sheet} ${row.row}`} bad={row} preview={preview} typing={typing} onMend={onMend} />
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

type BadRowProps = Pick<BadRowsProps, 'preview' | 'typing' | 'onMend'> & { bad: Report['badRows'][number] };

function BadRow({ bad: { row, cells, faults }, preview, typing, onMend }: BadRowProps): ReactNode {
  const { report, draft } = preview;
  const [unfolded, setUnfolded] = useState(false);
  const texts = new Map(cells.map(({ letter, text }) => [letter, text]));
  const faulty = new Set(faults.map(({ letter }) => letter));
  const typed = new Map(typing.cells.flatMap((cell) => (cell.row === row ? [[cell.letter, cell.text]] : [])));
  const editable = report.columns.filter(
    ({ letter, field }) => faulty.has(letter) || typed.has(letter) || (field && (unfolded || faulty.has(null))),
  );
  const hidden = report.columns.some((column) => column.field && !editable.includes(column));

  // A one-line box drops line breaks, which is no edit.
  const textOf = (letter: string): string =>
    (fixedText(draft.steps, `${letter}${row}`) ?? texts.get(letter) ?? '').replace(/[\r\n]/g, '');

  return (
    <form
      aria-label={`Row ${row}`}
      data-row={row}
      className="grid gap-x-4 gap-y-1 border-t border-line px-4 py-3 sm:grid-cols-[5rem_1fr]"
      onSubmit={(event) => {
        event.preventDefault();
        onMend(row);
        typing.fix(row);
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
            <label key={column.letter} className="w-44">
              <span className="block truncate text-xs text-muted">{columnName(column)}</span>
              <input
                name={column.letter}
                className="control w-full"
                autoComplete="off"
                aria-invalid={faulty.has(column.letter)}
                value={typed.get(column.letter) ?? textOf(column.letter)}
                onChange={({ target: { value } }) =>
                  typing.type(row, column.letter, value === textOf(column.letter) ? undefined : value)
                }
              />
            </label>
          ))}
          <button type="submit" className="button">
            Fix
          </button>
          <button
            type="button"
            className="button"
            onClick={() => {
              onMend(row);
              typing.skip(row);
            }}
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
