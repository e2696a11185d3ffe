import type { FieldChange, ReviewedRow } from '@loadwright/planning';
import { builder, describedEnum } from '../../graphql/builder.ts';
import { ROW_NUMBER } from './reading-types.ts';
import type { Totals } from './report.ts';

export const Outcome = describedEnum('ImportOutcome', 'What an import does with a sound row.', {
  NEW: 'It adds a record.',
  CHANGED: 'It changes the record with its reference or name.',
  UNCHANGED: 'That record already says the same.',
  LOCKED: 'It differs from a shipment that an import never alters, which stays as it is.',
});

const Lock = describedEnum('ImportLock', 'Why an import never alters a shipment.', {
  ALLOCATED: 'An approved plan holds some or all of its pieces.',
  DISPATCHED: 'Some or all of its pieces have left.',
  CANCELLED: 'It was cancelled.',
});

const Change = builder.objectRef<FieldChange>('ImportChange').implement({
  description: 'A field in which a row differs from its record. For `conflictsWith`, the references that go and come.',
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Its name in this API, such as `weightKg`.' }),
    before: t.expose('before', { type: 'JSON', nullable: true, description: 'In the record.' }),
    after: t.expose('after', { type: 'JSON', nullable: true, description: 'In the file.' }),
  }),
});

export const Row = builder.objectRef<ReviewedRow>('ImportRow').implement({
  description: 'A sound row of a file.',
  fields: (t) => ({
    row: t.exposeInt('row', ROW_NUMBER),
    key: t.exposeString('key', { description: 'The shipment’s reference, or the vehicle’s name.' }),
    outcome: t.expose('outcome', { type: Outcome, description: 'What importing does with it.' }),
    lock: t.expose('lock', { type: Lock, nullable: true, description: 'Null when its record may change.' }),
    values: t.expose('fields', {
      type: 'JSON',
      description: 'Its record with the row laid over it, by this API’s names.',
    }),
    changes: t.expose('changes', { type: [Change], description: 'Empty for a new record.' }),
  }),
});

export const ChangedField = builder.objectRef<[string, number]>('ImportChangedField').implement({
  description: 'A field that an import changes.',
  fields: (t) => ({
    field: t.string({ description: 'Its name in this API.', resolve: ([field]) => field }),
    count: t.int({ description: 'In how many records.', resolve: ([, count]) => count }),
  }),
});

export const TotalsType = builder.objectRef<Totals>('ImportTotals').implement({
  description: 'The sums of a file’s sound shipments, or of a batch.',
  fields: (t) => ({
    shipments: t.exposeInt('rows', { description: 'How many there are.' }),
    pieces: t.exposeFloat('pieces', { description: 'Handling units.' }),
    weightKg: t.exposeFloat('weightKg', { description: 'Their weight.' }),
    volumeM3: t.exposeFloat('volumeM3', { description: 'Their volume.' }),
    loadingMetres: t.exposeFloat('loadingMetres', { description: 'Their floor length.' }),
  }),
});
