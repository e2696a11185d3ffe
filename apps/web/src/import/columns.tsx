import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';
import { Section } from '../ui/layout.tsx';
import { Choice } from './choice.tsx';
import { type Choices, type Column, columnName, labelsOf } from './report.ts';
import type { Shown } from './use-preview.ts';

type Aspect = 'unit' | 'basis' | 'decimalMark' | 'dateOrder';

const BASES = { line: 'For the whole row', piece: 'For one piece' };
const DECIMAL_MARKS = { '.': 'Like 1,234.5', ',': 'Like 1.234,5' };
const DATE_ORDERS = { dayFirst: 'Day first', monthFirst: 'Month first' };

export function Columns({ preview, choices }: { preview: Shown; choices: Choices }): ReactNode {
  return (
    <Section
      title="Columns"
      note="Correct whatever is misread. Your team’s next file with these headings is read the same way."
    >
      <ul>
        {preview.report.columns.map((column) => (
          <ColumnLine key={column.letter} column={column} preview={preview} choices={choices} />
        ))}
      </ul>
    </Section>
  );
}

function ColumnLine({ column, preview, choices }: { column: Column; preview: Shown; choices: Choices }): ReactNode {
  const { letter, samples, note, basis } = column;
  const basisReason =
    column.basisReason && `Why ${BASES[basis as keyof typeof BASES].toLowerCase()}? ${column.basisReason}`;
  const { report, behind, correct } = preview;
  const name = columnName(column);
  const facts = choices.fields.find(({ value }) => value === column.field);
  const units = labelsOf(facts?.units ?? []);
  const fields: Record<string, string> = { ignore: 'Not read', ...labelsOf(choices.fields) };

  function chooseField(field: string): void {
    // A field has one column, so the one that had it lets go.
    const holders = report.columns.filter((other) => other.field === field && other !== column);
    const columns = {
      ...Object.fromEntries(holders.map((other) => [other.letter, { field: 'ignore' }])),
      [letter]: { field },
    };
    const step = { subject: `field:${letter}`, label: `${name}: ${fields[field]}`, correction: { columns } };
    // Its unit and the like were about its former use.
    const others = preview.draft.steps.filter(({ subject }) => !subject.endsWith(`:${letter}`));
    preview.change({ steps: [...others, step] });
  }
  const choose = (key: Aspect, value: string, options: Record<string, string>): void =>
    correct({
      subject: `${key}:${letter}`,
      label: `${name}: ${options[value]}`,
      correction: { columns: { [letter]: { [key]: value } } },
    });
  const aspect = (key: Aspect, label: string, options: Record<string, string>, unsettled?: string): ReactNode => (
    <Choice
      label={`${label} of ${name}`}
      value={column[key]}
      options={options}
      unsettled={unsettled}
      behind={behind}
      onChoose={(value) => choose(key, value, options)}
    />
  );

  return (
    <li className="grid items-center gap-x-4 gap-y-2 border-t border-line px-4 py-2 lg:grid-cols-[16rem_1fr]">
      <div className="flex min-w-0 gap-3">
        <span className="w-5 shrink-0 font-medium text-muted">{letter}</span>
        <div className="min-w-0">
          <div className={facts ? 'font-medium' : 'text-muted'}>{column.heading || 'No heading'}</div>
          <div className="truncate text-xs text-muted">{samples.join(' · ') || 'Empty'}</div>
        </div>
      </div>
      <div className="min-w-0 space-y-1">
        <div className="flex flex-wrap items-center gap-2">
          <Choice
            label={`Meaning of ${name}`}
            value={column.field ?? 'ignore'}
            options={fields}
            behind={behind}
            onChoose={chooseField}
          />
          {facts && facts.units.length > 0 && aspect('unit', 'Unit', units, 'Unit…')}
          {facts?.hasBasis && aspect('basis', 'Basis', BASES, 'Piece or row…')}
          {column.decimalMark && aspect('decimalMark', 'Number format', DECIMAL_MARKS)}
          {column.dateOrder && aspect('dateOrder', 'Date order', DATE_ORDERS)}
          {column.unitAssumed && column.unit && (
            <>
              <Badge tone="warn">Unit assumed</Badge>
              <button
                type="button"
                className="link py-1"
                aria-label={`Confirm the unit of ${name}`}
                onClick={() => choose('unit', `${column.unit}`, units)}
              >
                Confirm
              </button>
            </>
          )}
        </div>
        {(note || basisReason) && <p className="text-xs text-muted">{[note, basisReason].filter(Boolean).join(' ')}</p>}
      </div>
    </li>
  );
}
