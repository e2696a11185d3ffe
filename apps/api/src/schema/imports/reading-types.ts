import type {
  BadRow,
  Recollection,
  RowFault,
  SheetAnswer,
  SheetColumn,
  SheetQuestion,
  SkippedRow,
} from '@loadwright/sheets';
import { builder } from '../../graphql/builder.ts';
import type { ImportWarning } from './warnings.ts';

export const ROW_NUMBER = { description: 'The sheet’s own row number.' };
const orNull = (description: string): { nullable: true; description: string } => ({ nullable: true, description });

export const Warning = builder.objectRef<ImportWarning>('SheetWarning').implement({
  description: 'Something about a file that the planner should check.',
  fields: (t) => ({
    row: t.exposeInt('row', orNull('The sheet’s own row number. Null: the whole file.')),
    column: t.exposeString('column', orNull('The column’s heading, as written.')),
    message: t.exposeString('message', { description: 'What was assumed or passed over.' }),
    serious: t.boolean({
      description: 'Overlooking it could misstate the cargo, so show it where the import is confirmed.',
      resolve: ({ serious }) => serious ?? false,
    }),
  }),
});

export const Column = builder.objectRef<SheetColumn>('ImportColumn').implement({
  description: 'How a column is read. A correction takes the same values: `{ "columns": { "C": { "unit": "lb" } } }`.',
  fields: (t) => ({
    letter: t.exposeString('letter', { description: 'As in a spreadsheet.' }),
    heading: t.exposeString('heading', { description: 'As written. Empty if it has none.' }),
    samples: t.exposeStringList('samples', { description: 'Its first few cells.' }),
    field: t.exposeString('field', orNull('One of `ImportChoices.fields`. Null: it is not read.')),
    note: t.exposeString('note', orNull('Why it is not read, or what else it is used for.')),
    unit: t.exposeString('unit', orNull('Null where it has none, its cells name several, or a question is open.')),
    unitAssumed: t.exposeBoolean('unitAssumed', { description: 'Nothing in the file names the unit.' }),
    basis: t.exposeString('basis', orNull('`piece` or `line`: whether a figure is for one piece or the whole row.')),
    basisReason: t.exposeString('basisReason', orNull('How that is known.')),
    decimalMark: t.exposeString('decimalMark', orNull('`.` or `,`. Null where no cell depends on it.')),
    dateOrder: t.exposeString('dateOrder', orNull('`dayFirst` or `monthFirst`. Null where no cell depends on it.')),
  }),
});

const Answer = builder.objectRef<SheetAnswer>('ImportAnswer').implement({
  description: 'One way to settle a question.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'In a planner’s words.' }),
    correction: t.expose('correction', { type: 'JSON', description: 'Add it to `corrections` to give this answer.' }),
  }),
});

export const Question = builder.objectRef<SheetQuestion>('ImportQuestion').implement({
  description: 'Something that the file does not settle, and that is not guessed.',
  fields: (t) => ({
    key: t.exposeString('id', { description: 'The same in every reading of the file, such as `basis:C`.' }),
    letters: t.exposeStringList('letters', { description: 'The columns that it is about.' }),
    message: t.exposeString('message', { description: 'The question.' }),
    answers: t.expose('answers', { type: [Answer], description: 'The choices.' }),
  }),
});

const Cell = builder.objectRef<[string, string]>('ImportCell').implement({
  description: 'A cell that is not empty.',
  fields: (t) => ({
    letter: t.string({ description: 'Of its column.', resolve: ([letter]) => letter }),
    text: t.string({ description: 'After any correction.', resolve: ([, text]) => text }),
  }),
});

const Fault = builder.objectRef<RowFault>('ImportFault').implement({
  description: 'What is wrong with a row.',
  fields: (t) => ({
    letter: t.exposeString('letter', orNull('Of the column at fault. Null: the row as a whole.')),
    message: t.exposeString('message', { description: 'A sentence that a planner can act on.' }),
  }),
});

export const BadRowType = builder.objectRef<BadRow>('ImportBadRow').implement({
  description: 'A row to mend with `{ "cells": { "C7": "12.5" } }`, or to skip with `{ "skipRows": [7] }`.',
  fields: (t) => ({
    row: t.exposeInt('row', ROW_NUMBER),
    cells: t.field({ type: [Cell], description: 'What it has.', resolve: ({ cells }) => Object.entries(cells) }),
    faults: t.expose('faults', { type: [Fault], description: 'At least one.' }),
  }),
});

export const SkippedRowType = builder.objectRef<SkippedRow>('ImportSkippedRow').implement({
  description: 'A row that is passed over. `{ "keepRows": [7] }` reads one that looks like a total or a note.',
  fields: (t) => ({
    row: t.exposeInt('row', ROW_NUMBER),
    reason: t.exposeString('reason', {
      description: '`total`, `note`, `hidden`, or `corrected` for one of `skipRows`.',
    }),
    text: t.exposeString('text', { description: 'Its cells, joined and cut short.' }),
    agrees: t.exposeBoolean('agrees', orNull('For a total with a figure to check: whether the rows add up to it.')),
  }),
});

export const Remembered = builder.objectRef<Recollection>('ImportRememberedCorrection').implement({
  description: 'Something that the team corrected in an earlier file with the same headings.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'What it says.' }),
    applied: t.exposeBoolean('applied', { description: 'False when this file shows otherwise, and is believed.' }),
    serious: t.exposeBoolean('serious', {
      description: 'It overrules what the file states, or settles per piece or per line. It is a warning too.',
    }),
  }),
});
