import type { ReactNode } from 'react';
import { moment } from '../format/dates.ts';
import { Options } from '../ui/form.tsx';
import { Section } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import type { EarlierBatch } from './report.ts';
import type { Shown } from './use-preview.ts';

export interface Naming {
  batchName: string;
  allowRepeat: boolean;
}

interface DestinationProps {
  preview: Shown;
  batches: EarlierBatch[];
  naming: Naming;
  onNaming(naming: Naming): void;
}

/** Whether importing would add the cargo of an earlier import a second time. */
export const isRepeat = ({ report, draft }: Shown): boolean =>
  report.sameFileBatch !== null && report.sameFileBatch.id !== draft.batchId && report.newCount > 0;

export function Destination({ preview, batches, naming, onNaming }: DestinationProps): ReactNode {
  const { report, draft, input } = preview;
  const { sameFileBatch } = report;
  const offered = sameFileBatch ? [sameFileBatch, ...batches] : batches;
  const updates = offered.map(({ id, name, createdAt }) => [id, `Update ${name} (${moment(createdAt)})`]);
  const namesake = !draft.batchId && !sameFileBatch && batches.find(({ name }) => name === input.fileName);
  const choose = (batchId?: string): void => preview.change({ batchId, outcome: undefined });
  const updateInstead = ({ id }: EarlierBatch): ReactNode => (
    <button type="button" className="button" onClick={() => choose(id)}>
      Update that batch
    </button>
  );
  const note = draft.batchId
    ? 'Rows are matched by reference. A field that the file has no column for stays as it is.'
    : 'A later file can update a batch. It then needs only the references, and the columns that change.';
  return (
    <Section title="Batch" note={note}>
      <div className="space-y-3 px-4 pb-4">
        <div className="grid gap-3 sm:grid-cols-2">
          <div className="min-w-0 space-y-1">
            <label htmlFor="import-batch" className="block font-medium">
              Import as
            </label>
            <select
              id="import-batch"
              className="control w-full"
              value={draft.batchId ?? ''}
              onChange={({ target }) => choose(target.value || undefined)}
            >
              <Options labels={{ '': 'A new batch', ...Object.fromEntries(updates) }} />
            </select>
          </div>
          {!draft.batchId && (
            <label className="min-w-0 space-y-1">
              <span className="block font-medium">Batch name</span>
              <input
                className="control w-full"
                maxLength={200}
                value={naming.batchName}
                onChange={({ target }) => onNaming({ ...naming, batchName: target.value })}
              />
            </label>
          )}
        </div>
        {sameFileBatch && isRepeat(preview) && (
          <Notice tone="warn" action={updateInstead(sameFileBatch)}>
            <p>
              This file’s rows were imported before, into “{sameFileBatch.name}” of {moment(sameFileBatch.createdAt)}.
            </p>
            <label className="flex items-center gap-2 font-medium">
              <input
                type="checkbox"
                className="size-4"
                checked={naming.allowRepeat}
                onChange={({ target }) => onNaming({ ...naming, allowRepeat: target.checked })}
              />
              Add its shipments again
            </label>
          </Notice>
        )}
        {namesake && (
          <Notice tone="accent" action={updateInstead(namesake)}>
            The batch of {moment(namesake.createdAt)} has this file’s name. Is this a newer edition of it?
          </Notice>
        )}
      </div>
    </Section>
  );
}
