import { createHash } from 'node:crypto';
import { importShipments, type NewShipments, Refusal, refuse, requireRole, type UserError } from '@loadwright/planning';
import { readShipments, type SheetIssue, type SheetShipment } from '@loadwright/sheets';
import { builder } from '../../graphql/builder.ts';
import { recordId } from '../../graphql/ids.ts';
import { mutation } from '../../graphql/mutation.ts';
import { Batch, Shipment } from '../nodes.ts';

const LARGEST_FILE_MB = 10;
const FILE = ['contentBase64'];

const Warning = builder.objectRef<SheetIssue>('SheetWarning').implement({
  description: 'Something about a file that the planner should check.',
  fields: (t) => ({
    row: t.exposeInt('row', { nullable: true, description: 'The sheet’s own row number. Null: the whole file.' }),
    column: t.exposeString('column', { nullable: true, description: 'The column’s heading, as written.' }),
    message: t.exposeString('message', { description: 'What was assumed or passed over.' }),
  }),
});

mutation('shipmentsImport', {
  description: 'Adds the shipments of a CSV file as a new batch, all or none. Errors name their rows. For planners.',
  input: (t) => ({
    teamId: t.id({ required: true, description: 'The team.' }),
    fileName: t.string({ required: true, description: 'It names the batch.' }),
    contentBase64: t.string({ required: true, description: `The file’s bytes, up to ${LARGEST_FILE_MB} MB.` }),
    allowRepeat: t.boolean({ description: 'Import it although the same file was imported before. Default: false.' }),
  }),
  async run({ fileName, contentBase64, allowRepeat, ...input }, session) {
    const teamId = recordId('Team', input.teamId);
    await requireRole(session, 'PLANNER', ['team', teamId]);
    if (/[^A-Za-z0-9+/=\s]/.test(contentBase64)) refuse('INVALID', 'The file’s content is not Base64.', FILE);
    const bytes = Buffer.from(contentBase64, 'base64');
    if (bytes.length > LARGEST_FILE_MB * 1e6)
      refuse('INVALID', `The file is larger than the limit of ${LARGEST_FILE_MB} MB. Split it.`, FILE);
    const { shipments, warnings, errors } = readShipments(bytes, { fileName });
    if (errors.length > 0) throw new Refusal(errors.map(asUserError));
    const pinned = shipments.find(({ pinnedTo }) => pinnedTo.length > 0);
    if (pinned)
      warnings.push({ row: pinned.metadata.row, column: null, message: 'Pins are not imported: set them in a plan.' });

    const fileHash = createHash('sha256').update(bytes).digest('hex');
    const file = { fileName, fileHash, allowRepeat: allowRepeat ?? false, shipments: shipments.map(asInput) };
    try {
      return { ...(await importShipments(session, teamId, file)), warnings };
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.errors.map((fault) => inFile(fault, shipments))) : error;
    }
  },
  payload: {
    batch: [Batch, 'The new batch.'],
    shipments: [[Shipment], 'Its shipments, in the file’s order.'],
    warnings: [[Warning], 'What was assumed or passed over.'],
  },
});

function asInput(shipment: SheetShipment): NonNullable<NewShipments['shipments']>[number] {
  const { id, conflictsWith, pinnedTo, metadata, ...cargo } = shipment;
  const { row, customer, readyDate, dueDate, ...own } = metadata;
  const details = { customer, readyDate, dueDate, metadata: Object.keys(own).length > 0 ? own : undefined };
  return { ...cargo, ...details, reference: id, conflictsWithReferences: conflictsWith };
}

function asUserError({ row, column, message }: SheetIssue): UserError {
  const place = [row && `Row ${row}`, column && `${row ? 'column' : 'Column'} "${column}"`].filter(Boolean).join(', ');
  return { code: 'INVALID', field: FILE, message: place ? `${place}: ${message}` : message };
}

/** The use case counts shipments; the planner looks at rows. */
function inFile(error: UserError, shipments: SheetShipment[]): UserError {
  const [key, index] = error.field ?? [];
  if (key === 'batchName') return { ...error, field: ['fileName'] };
  if (key !== 'shipments') return error;
  const row = typeof index === 'number' ? shipments[index].metadata.row : null;
  return asUserError({ row, column: null, message: error.message });
}
