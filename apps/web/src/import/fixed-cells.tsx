import type { ReactNode } from 'react';
import { Section } from '../ui/layout.tsx';
import { useFirstFew } from '../ui/list-controls.tsx';
import { useFieldWords } from './field-words.ts';
import { type Choices, columnName } from './report.ts';
import type { Shown } from './use-preview.ts';
import { FIXED_CELL, fixedText } from './use-typing.ts';

/** The fields in which a row shows what such a column says. */
const SHOWN_IN: Record<string, string[]> = {
  dimensions: ['lengthM', 'widthM', 'heightM'],
  hazardClass: ['categories'],
};

/** What became of each value that was typed, the latest first. */
export function FixedCells({ preview: { report, draft }, choices }: { preview: Shown; choices: Choices }): ReactNode {
  const words = useFieldWords(choices);
  const lines = draft.steps.toReversed().flatMap(({ subject }) => {
    const [, letter, row] = FIXED_CELL.exec(subject) ?? [];
    const column = report.columns.find((candidate) => candidate.letter === letter);
    const fixed = report.fixedRows.find((candidate) => candidate.row === Number(row));
    if (!column?.field || !fixed) return [];
    const values: Record<string, unknown> = { ...(fixed.values as object), id: fixed.key };
    const fields = (SHOWN_IN[column.field] ?? [column.field]).filter((field) => field in values);
    const read = fields.map((field) => words.value(field, values[field])).join(' × ');
    const text = fixedText(draft.steps, `${letter}${row}`);
    const verb = column.basis === 'piece' ? 'for one piece makes the row' : 'is read as';
    return (
      <li key={subject} className="border-t border-line px-4 py-2">
        Row {row}, {columnName(column)}: {text ? `“${text}”` : 'an empty cell'} {read && verb}{' '}
        <strong className="font-semibold">{read}</strong>
      </li>
    );
  });
  const [shown, more] = useFirstFew(lines);
  if (lines.length === 0) return null;
  return (
    <Section title="Fixed cells">
      <ul>{shown}</ul>
      {more}
    </Section>
  );
}
