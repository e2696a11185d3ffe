import { LARGEST_PAGE_SIZE, type ReviewedRow, refuse } from '@loadwright/planning';
import type { ArgumentRef, FieldRef } from '@pothos/core';
import { builder, type FieldsOf, type Types } from '../../graphql/builder.ts';
import { Batch } from '../nodes.ts';
import { BadRowType, Column, Question, Remembered, SkippedRowType, Warning } from './reading-types.ts';
import { fingerprintOf, obstaclesTo, type Report } from './report.ts';
import { ChangedField, Outcome, Row, TotalsType } from './row-types.ts';

type Slice = Partial<Record<'first' | 'offset', number | null>>;

const USUAL_SLICE = 100;

const sliceArguments = ({
  arg,
}: FieldsOf<Report>): Record<keyof Slice, ArgumentRef<Types, number | null | undefined>> => ({
  first: arg.int({ description: `How many, up to ${LARGEST_PAGE_SIZE}. Default: ${USUAL_SLICE}.` }),
  offset: arg.int({ description: 'How many to pass over. Default: 0.' }),
});

function sliceOf<Entry>(entries: Entry[], slice: Slice): Entry[] {
  const [first, offset] = [slice.first ?? USUAL_SLICE, slice.offset ?? 0];
  if (first < 0 || first > LARGEST_PAGE_SIZE) refuse('INVALID', `First must be from 0 to ${LARGEST_PAGE_SIZE}.`);
  if (offset < 0) refuse('INVALID', 'Offset must not be negative.');
  return entries.slice(offset, offset + first);
}

function changedFields(rows: ReviewedRow[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const { outcome, changes } of rows)
    if (outcome === 'CHANGED') for (const { field } of changes) counts.set(field, (counts.get(field) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export const ReportType = builder.objectRef<Report>('ImportReport').implement({
  description: 'How a file is read, and what importing it does.',
  fields: (t) => {
    const count = (description: string, resolve: (report: Report) => number): FieldRef<Types> =>
      t.int({ description, resolve });
    const fact = (key: 'format' | 'sheet' | 'encoding', description: string): FieldRef<Types> =>
      t.string({ description, nullable: true, resolve: ({ reading }) => reading[key] });
    const list = <Entry>(
      type: PothosSchemaTypes.ObjectRef<Types, Entry>,
      description: string,
      entries: (report: Report) => Entry[],
      long = false,
    ): FieldRef<Types> =>
      t.field({
        type: [type as PothosSchemaTypes.ObjectRef<Types, unknown>],
        description,
        args: long ? sliceArguments(t) : {},
        resolve: (report, slice) => (long ? sliceOf(entries(report), slice) : entries(report)),
      });
    return {
      format: fact('format', 'What its bytes show it to be, such as `csv` or `xlsx`.'),
      sheet: fact('sheet', 'The sheet of a workbook that is read.'),
      sheets: t.stringList({
        description: 'All of a workbook’s sheets.',
        resolve: ({ reading }) => reading.sheets.map(({ name }) => name),
      }),
      encoding: fact('encoding', 'Of a text file. One of `ImportChoices.encodings`.'),
      headerRow: t.int({
        description: 'The first row of the headings.',
        nullable: true,
        resolve: ({ reading }) => reading.headerRow,
      }),
      columns: list(Column, 'From left to right.', ({ reading }) => reading.columns),
      remembered: list(
        Remembered,
        'The team’s earlier corrections that bear on it.',
        ({ reading }) => reading.remembered,
      ),
      questions: list(Question, 'What the planner must settle.', ({ questions }) => questions),
      errors: list(Warning, 'What stops the whole file, other than a question.', ({ errors }) => errors, true),
      warnings: list(Warning, 'What was assumed or passed over, the serious first.', ({ warnings }) => warnings, true),
      warningCount: count('Of all warnings.', ({ warnings }) => warnings.length),
      badRows: t.field({
        type: [BadRowType],
        description: 'Rows that cannot be read or break a rule, in order.',
        args: sliceArguments(t),
        resolve: ({ reading, badRows }, slice) => reading.withCells(sliceOf(badRows, slice)),
      }),
      badRowCount: count('Of all bad rows.', ({ badRows }) => badRows.length),
      skippedRows: list(SkippedRowType, 'Totals, notes and the like.', ({ reading }) => reading.skippedRows, true),
      skippedRowCount: t.int({
        description: 'Of all skipped rows.',
        args: { reason: t.arg.string({ description: 'Only those with this `ImportSkippedRow.reason`.' }) },
        resolve: ({ reading }, { reason }) =>
          reading.skippedRows.filter((row) => !reason || row.reason === reason).length,
      }),
      fixedRows: list(
        Row,
        'The sound rows that have a corrected cell, to show how it was read.',
        ({ reading, review }) => review.rows.filter(({ row }) => reading.fixedRows.has(row)),
        true,
      ),
      rows: t.field({
        type: [Row],
        description: 'The sound rows, in order.',
        args: { outcome: t.arg({ type: Outcome, description: 'Only those. Default: all.' }), ...sliceArguments(t) },
        resolve: ({ review: { rows } }, { outcome, ...slice }) =>
          sliceOf(outcome ? rows.filter((row) => row.outcome === outcome) : rows, slice),
      }),
      totals: t.field({
        type: TotalsType,
        nullable: true,
        description: 'Null for vehicles.',
        resolve: ({ kind, totals }) => (kind === 'shipments' ? totals : null),
      }),
      batchTotals: t.field({
        type: TotalsType,
        nullable: true,
        description: 'Of the whole batch after an update, less what is cancelled. Null unless it is an update.',
        resolve: ({ review }) => review.batchTotals,
      }),
      newCount: count('Rows that add a record.', ({ counts }) => counts.NEW),
      changedCount: count('Rows that change a record.', ({ counts }) => counts.CHANGED),
      unchangedCount: count('Rows that say what their record does.', ({ counts }) => counts.UNCHANGED),
      lockedCount: count(
        'Rows that differ from an allocated, dispatched or cancelled shipment.',
        ({ counts }) => counts.LOCKED,
      ),
      missingCount: count(
        'Records of the batch or fleet without a sound row. They are left alone.',
        ({ review }) => review.missing,
      ),
      changedFields: list(ChangedField, 'The most often changed first.', ({ review }) => changedFields(review.rows)),
      batch: t.field({
        type: Batch,
        nullable: true,
        description: 'The one that is updated or, once confirmed, was made.',
        resolve: ({ review }) => review.batch,
      }),
      sameFileBatch: t.field({
        type: Batch,
        nullable: true,
        description: 'The latest batch that this file, or one with the same rows, went into before.',
        resolve: ({ review }) => review.sameFileBatch,
      }),
      importable: t.boolean({
        description: 'Whether it has no error, no open question and no bad row that is not skipped.',
        args: { skipBadRows: t.arg.boolean({ description: 'As in `importConfirm`. Default: false.' }) },
        resolve: (report, { skipBadRows }) =>
          (skipBadRows || report.badRows.length === 0) && obstaclesTo(report, true).length === 0,
      }),
      fingerprint: t.string({
        description: 'Pass it to `importConfirm`, to import only what was seen.',
        resolve: fingerprintOf,
      }),
    };
  },
});
