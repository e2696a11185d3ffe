import type { ReactNode } from 'react';
import { counted, decimal, spelt } from '../format/figures.ts';
import { Badge } from '../ui/badge.tsx';
import { Section } from '../ui/layout.tsx';
import { Table } from '../ui/list-controls.tsx';
import { Notice, type Tone } from '../ui/notice.tsx';
import { type FieldWords, useFieldWords } from './field-words.ts';
import { OffsetPager } from './offset-pager.tsx';
import { type Choices, type Kind, NOUNS, type Report, soundRows } from './report.ts';
import type { Shown } from './use-preview.ts';

type Row = Report['rows'][number];

const OUTCOMES: Record<Row['outcome'], [label: string, tone: Tone]> = {
  NEW: ['New', 'good'],
  CHANGED: ['Changed', 'accent'],
  UNCHANGED: ['Unchanged', 'plain'],
  LOCKED: ['Not altered', 'warn'],
};
const FIGURES: Record<Kind, string[]> = {
  shipments: ['pieces', 'weightKg', 'volumeM3'],
  vehicles: ['maxWeightKg', 'maxVolumeM3', 'count'],
};

export function SoundRows({ kind, preview, choices }: { kind: Kind; preview: Shown; choices: Choices }): ReactNode {
  const { report, draft, change } = preview;
  const { lockedCount, missingCount, changedFields } = report;
  const words = useFieldWords(choices);
  const counts = {
    NEW: report.newCount,
    CHANGED: report.changedCount,
    UNCHANGED: report.unchangedCount,
    LOCKED: lockedCount,
  };
  const compares = report.batch !== null || (kind === 'vehicles' && report.newCount < soundRows(report));
  const filters = (Object.keys(counts) as Row['outcome'][]).filter(
    (outcome) => outcome !== 'LOCKED' || lockedCount > 0,
  );
  const actions =
    (compares || draft.outcome) &&
    filters.map((outcome) => (
      <button
        key={outcome}
        type="button"
        className="button aria-pressed:border-accent aria-pressed:bg-accent-soft"
        aria-pressed={draft.outcome === outcome}
        onClick={() => change({ outcome: draft.outcome === outcome ? undefined : outcome })}
      >
        {decimal(counts[outcome])} {OUTCOMES[outcome][0].toLowerCase()}
      </button>
    ));
  const notes = [
    changedFields.length > 0 &&
      `Changes: ${changedFields.map(({ field, count }) => `${words.label(field).toLowerCase()} in ${decimal(count)}`).join(', ')}.`,
    missingCount > 0 &&
      `Left alone: ${counted(missingCount, NOUNS[kind])} of the ${kind === 'shipments' ? 'batch' : 'fleet'} without a good row here.`,
  ];
  const figures = FIGURES[kind];
  const head = (
    <>
      <th>Row</th>
      <th>{words.label('id')}</th>
      {figures.map((field) => (
        <th key={field} className="figure">
          {words.label(field)}
        </th>
      ))}
      {compares && <th>Outcome</th>}
      <th className="w-2/5">{compares ? 'Differences' : 'Details'}</th>
    </>
  );
  return (
    <Section title="What is imported" note={notes.filter(Boolean).join(' ')} actions={actions}>
      {lockedCount > 0 && (
        <div className="px-4 pb-3">
          <Notice tone="warn">
            The file differs from {counted(lockedCount, 'shipment')} already allocated, dispatched or cancelled. An
            import never alters those.
          </Notice>
        </div>
      )}
      <Table label="rows to import" head={head}>
        {report.rows.map((row) => (
          <tr key={row.row}>
            <td className="tabular-nums text-muted">{row.row}</td>
            <td className="max-w-56 font-medium">{row.key}</td>
            {figures.map((field) => (
              <td key={field} className="figure">
                {words.value(field, valuesOf(row)[field])}
              </td>
            ))}
            {compares && (
              <td className="whitespace-nowrap">
                <Badge tone={OUTCOMES[row.outcome][1]}>
                  {row.outcome === 'LOCKED' ? `${spelt(`${row.lock}`)}, not altered` : OUTCOMES[row.outcome][0]}
                </Badge>
              </td>
            )}
            <td className="min-w-64 text-muted">
              {row.outcome === 'NEW' ? details(row, figures, words) : differences(row, words)}
            </td>
          </tr>
        ))}
      </Table>
      <OffsetPager
        of="rows to import"
        offset={draft.rowOffset}
        total={draft.outcome ? counts[draft.outcome] : soundRows(report)}
        onMove={(rowOffset) => change({ rowOffset })}
      />
    </Section>
  );
}

const valuesOf = ({ values }: Row): Record<string, unknown> => values as Record<string, unknown>;

function details(row: Row, elsewhere: string[], words: FieldWords): string {
  const said = Object.entries(valuesOf(row)).filter(
    ([field, value]) =>
      value &&
      `${value}` &&
      !['reference', 'name', ...elsewhere].includes(field) &&
      !(field.endsWith('Factor') && value === 1),
  );
  return said
    .map(([field, value]) =>
      value === true ? words.label(field) : `${words.label(field)}: ${words.value(field, value)}`,
    )
    .join(' · ');
}

function differences({ changes }: Row, words: FieldWords): ReactNode {
  return changes.map(({ field, before, after }) => (
    <div key={field}>
      {words.label(field)}: from {words.value(field, before)} to{' '}
      <span className="font-medium text-ink">{words.value(field, after)}</span>
    </div>
  ));
}
