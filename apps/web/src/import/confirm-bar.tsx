import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useAction } from '../api/use-action.ts';
import { counted, decimal } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { Faults, Notice } from '../ui/notice.tsx';
import { isRepeat, type Naming } from './destination.tsx';
import { CONFIRM, type Imported, type Kind, NOUNS, soundRows } from './report.ts';
import { useIdempotencyKey } from './use-idempotency-key.ts';
import type { Shown } from './use-preview.ts';

interface ConfirmBarProps {
  kind: Kind;
  preview: Shown;
  skipBadRows: boolean;
  /** How many cells were typed into, and not yet fixed. */
  unfixed: number;
  naming: Naming;
  onImported(imported: Imported): void;
}

/** More would cover a phone's screen. */
const WARNINGS_REPEATED = 2;

export function ConfirmBar({ kind, preview, skipBadRows, unfixed, naming, onImported }: ConfirmBarProps): ReactNode {
  const { report, input, behind } = preview;
  const { totals, batchTotals, missingCount, newCount, changedCount, unchangedCount, badRowCount, fingerprint } =
    report;
  const units = useUnits();
  const confirm = useAction(CONFIRM);
  const named = kind === 'shipments' && !input.batchId;
  const withKey = useIdempotencyKey();

  // Only a refusal has a code. Without an answer the import may have happened, so the same request must stay on offer.
  const readAgain = useEffectEvent(() => preview.change());
  useEffect(() => {
    if (confirm.faults.some(({ code, field }) => code && !field?.includes('batchName'))) readAgain();
  }, [confirm.faults]);

  async function submit(): Promise<void> {
    const batchName = named ? naming.batchName : undefined;
    const result = await confirm.run(
      withKey({ ...input, batchName, allowRepeat: naming.allowRepeat, skipBadRows, fingerprint }),
    );
    if (result?.report) onImported(result.report);
  }

  function nextStep(): string | undefined {
    if (behind) return 'Reading…';
    if (preview.faults.length > 0) return 'The file could not be read again.';
    if (report.questions.length > 0 && !report.importable)
      return `Answer ${counted(report.questions.length, 'question')} first.`;
    if (report.errors.length > 0) return 'This file cannot be imported as it is read.';
    if (unfixed > 0) return `You typed into ${counted(unfixed, 'cell')}. Choose Fix all, or skip those rows.`;
    if (badRowCount > 0 && !skipBadRows) return `Fix or skip ${counted(badRowCount, 'bad row')} first.`;
    if (!report.importable) return 'No good row is left to import.';
    if (isRepeat(preview) && !naming.allowRepeat)
      return 'This file was imported before. Choose what to do under Batch.';
    return named && !naming.batchName.trim() ? 'Give the batch a name.' : undefined;
  }
  const obstacle = nextStep();
  const allNew = newCount === soundRows(report);
  const skipped = badRowCount + report.skippedByChoice;
  const serious = report.warnings.filter((warning) => warning.serious);
  const summary = [
    allNew
      ? `${decimal(newCount)} new`
      : `${decimal(newCount)} new, ${decimal(changedCount)} changed, ${decimal(unchangedCount)} unchanged`,
    allNew && totals && `${units.weight(totals.weightKg)}, ${units.volume(totals.volumeM3)}`,
    report.lockedCount > 0 && `${decimal(report.lockedCount)} not altered`,
    missingCount > 0 && `${decimal(missingCount)} left alone`,
    skipped > 0 && `${counted(skipped, 'row')} skipped`,
    batchTotals &&
      `The batch then has ${counted(batchTotals.shipments, 'shipment')}, ${units.weight(batchTotals.weightKg)}, ${units.volume(batchTotals.volumeM3)}`,
  ];
  const label = !allNew
    ? `Update the ${kind === 'shipments' ? 'batch' : 'fleet'}`
    : newCount > 0
      ? `Import ${counted(newCount, NOUNS[kind])}`
      : 'Import';
  return (
    <section aria-label="Confirm" className="card sticky bottom-2 space-y-3 px-4 py-3 shadow-lg">
      <Faults faults={confirm.faults} />
      {!obstacle && serious.length > 0 && (
        <Notice tone="warn">
          {serious.slice(0, WARNINGS_REPEATED).map(({ message }) => (
            <p key={message} className="line-clamp-3">
              {message}
            </p>
          ))}
          {serious.length > WARNINGS_REPEATED && <p>And {decimal(serious.length - WARNINGS_REPEATED)} more above.</p>}
        </Notice>
      )}
      <div className="flex items-center justify-between gap-3">
        <p role="status" className={`min-w-0 ${obstacle ? 'text-muted' : 'font-medium'}`}>
          {confirm.busy ? 'Importing…' : (obstacle ?? summary.filter(Boolean).join(' · '))}
        </p>
        <button
          type="button"
          className="button primary"
          disabled={confirm.busy || obstacle !== undefined}
          onClick={submit}
        >
          {label}
        </button>
      </div>
    </section>
  );
}
