import {
  idempotently,
  importShipments,
  type Records,
  type ShipmentsReview,
  shipmentsOfBatch,
} from '@loadwright/planning';
import { SHEET_LIMITS } from '@loadwright/sheets';
import { builder, type Types } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { idempotencyKey } from '../imports/idempotency-key.ts';
import { keepReport, recallReport } from '../imports/kept-report.ts';
import { Warning } from '../imports/reading-types.ts';
import { type Report, refuseObstacles, reportOf } from '../imports/report.ts';
import { readFile } from '../imports/upload.ts';
import { Batch, Shipment } from '../nodes.ts';

mutation('shipmentsImport', {
  description:
    'Adds the shipments of a file as a new batch, all or none. Errors name their rows. To correct its reading or update a batch, use `importConfirm`. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    fileName: t.string({ required: true, description: 'It names the batch.' }),
    contentBase64: t.string({
      required: true,
      description: `The file’s bytes, up to ${SHEET_LIMITS.fileBytes / 1e6} MB.`,
    }),
    allowRepeat: t.boolean({ description: 'Import it although the same file was imported before. Default: false.' }),
    idempotencyKey: idempotencyKey(t),
  }),
  async run(input, session) {
    const teamId = recordId('Team', input.teamId);
    const { review, warnings } = await idempotently(
      session,
      { name: 'shipmentsImport', subject: ['team', teamId], input },
      {
        async first(once) {
          // It has no preview in which remembered corrections would be seen.
          const reading = await readFile(session, teamId, { ...input, kind: 'shipments', useRemembered: false });
          const reported = (seen: ShipmentsReview): Report => reportOf('shipments', reading, seen);
          const file = {
            // Its callers count on only the very same bytes being a repeat.
            list: { ...reading, fileName: input.fileName, rowsHash: undefined },
            allowRepeat: input.allowRepeat ?? false,
            vet: (seen: ShipmentsReview) => refuseObstacles(reported(seen), false),
          };
          const done = await once(
            (asker) => importShipments(asker, teamId, file),
            // Its payload shows no rows.
            (review) => keepReport({ ...reported(review), review: { ...review, rows: [] } }),
          );
          return reported(done);
        },
        again: (kept: string) => recallReport(session, kept, { ...input, kind: 'shipments' }),
      },
    );
    return { batch: review.batch as Records['Batch'], warnings };
  },
  payload: { batch: [Batch, 'The new batch.'], warnings: [[Warning], 'What was assumed or passed over.'] },
});

// A field of its own, so that a long list is read back only for a caller who asks for it.
const Payload = 'ShipmentsImportPayload' as unknown as PothosSchemaTypes.ObjectRef<Types, { batch?: Records['Batch'] }>;

builder.objectField(Payload, 'shipments', (t) =>
  t.field({
    type: [Shipment],
    nullable: true,
    description: 'Its shipments, in the file’s order.',
    resolve: ({ batch }, _, { session }) => batch && shipmentsOfBatch(session, batch),
  }),
);
