import {
  idempotently,
  importShipments,
  importVehicles,
  type ListReview,
  previewShipments,
  previewVehicles,
  refuse,
} from '@loadwright/planning';
import { type ListKind, SHEET_LIMITS } from '@loadwright/sheets';
import type { InputFieldRef } from '@pothos/core';
import type { InputFields, OptionalInput, Types } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { idempotencyKey } from './idempotency-key.ts';
import { ImportKind } from './import-choices.ts';
import { keepReport, recallReport } from './kept-report.ts';
import { fingerprintOf, refuseObstacles, reportOf } from './report.ts';
import { ReportType } from './report-type.ts';
import { readFile } from './upload.ts';

type Kind = 'SHIPMENTS' | 'VEHICLES';
type FileFields = Record<'teamId' | 'fileName' | 'contentBase64', InputFieldRef<Types, string>> & {
  kind: InputFieldRef<Types, Kind>;
  corrections: OptionalInput<unknown[]>;
  useRemembered: OptionalInput<boolean>;
  batchId: OptionalInput<string>;
};

const fileFields = (t: InputFields): FileFields => ({
  teamId: t.id({ required: true, description: 'The team.' }),
  kind: t.field({ type: ImportKind, required: true, description: 'What it is a list of.' }),
  fileName: t.string({ required: true, description: 'For messages, and to name a new batch.' }),
  contentBase64: t.string({
    required: true,
    description: `The file’s bytes, up to ${SHEET_LIMITS.fileBytes / 1e6} MB.`,
  }),
  corrections: t.field({
    type: ['JSON'],
    description: 'Answers, mended cells and other corrections to the reading. Each is laid over those before it.',
  }),
  useRemembered: t.boolean({
    description: 'Apply what the team corrected in files with these headings. Default: true.',
  }),
  batchId: t.id({ description: 'A batch of shipments to update by reference. Default: a new batch.' }),
});

function kindOf(input: { kind: Kind; batchId?: string | null; batchName?: string | null }): ListKind {
  if (input.kind === 'SHIPMENTS') return 'shipments';
  for (const field of ['batchId', 'batchName'] as const)
    if (input[field]) refuse('INVALID', 'Vehicles have no batches. They are matched by name.', [field]);
  return 'vehicles';
}

mutation('importPreview', {
  description: 'Shows how a file is read and what importing it would do. It stores nothing. For planners.',
  input: fileFields,
  async run(input, session) {
    const [teamId, kind] = [recordId('Team', input.teamId), kindOf(input)];
    const reading = await readFile(session, teamId, { ...input, kind });
    const list = { ...reading, fileName: input.fileName };
    const review = await (kind === 'shipments'
      ? previewShipments(session, teamId, list, recordId('Batch', input.batchId))
      : previewVehicles(session, teamId, list));
    return { report: reportOf(kind, reading, review) };
  },
  payload: { report: [ReportType, 'What would happen. The file’s faults are in here, and are no user errors.'] },
});

mutation('importConfirm', {
  description: 'Imports a file, all or none. It never alters what is allocated, dispatched or cancelled. For planners.',
  input: (t) => ({
    ...fileFields(t),
    batchName: t.string({ description: 'The name of the new batch. Default: the file’s.' }),
    skipBadRows: t.boolean({ description: 'Leave bad rows out, instead of refusing the file. Default: false.' }),
    allowRepeat: t.boolean({ description: 'Add its shipments although the same file came before. Default: false.' }),
    remember: t.boolean({
      description:
        'Keep the corrections for files with these headings; without `useRemembered`, in place of all earlier ones. Default: true.',
    }),
    fingerprint: t.string({ description: 'A preview’s. If the import would now do something else, it is STALE.' }),
    idempotencyKey: idempotencyKey(t),
  }),
  async run(input, session) {
    const [teamId, kind] = [recordId('Team', input.teamId), kindOf(input)];
    const upload = { ...input, kind };
    const report = await idempotently(
      session,
      { name: 'importConfirm', subject: ['team', teamId], input },
      {
        async first(once) {
          const reading = await readFile(session, teamId, upload, input.remember ?? true);
          function vet(review: ListReview): void {
            const report = reportOf(kind, reading, review);
            refuseObstacles(report, input.skipBadRows ?? false);
            if (input.fingerprint && input.fingerprint !== fingerprintOf(report))
              refuse('STALE', 'Something has changed since the preview. Check it again, then import.', ['fingerprint']);
          }
          const file = { list: { ...reading, fileName: input.fileName }, layout: reading.layout, vet };
          const destination = {
            batchId: recordId('Batch', input.batchId),
            batchName: input.batchName ?? undefined,
            allowRepeat: input.allowRepeat ?? false,
          };
          const review = await once(
            (asker): Promise<ListReview> =>
              kind === 'shipments'
                ? importShipments(asker, teamId, { ...file, ...destination })
                : importVehicles(asker, teamId, file),
            (done) => keepReport(reportOf(kind, reading, done)),
          );
          return reportOf(kind, reading, review);
        },
        again: (kept: string) => recallReport(session, kept, upload),
      },
    );
    return { report };
  },
  payload: { report: [ReportType, 'What happened.'] },
});
