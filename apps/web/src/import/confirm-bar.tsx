import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useAction } from '../api/use-action.ts';
import { counted, decimal } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { Faults } from '../ui/notice.tsx';
import { isRepeat, type Naming } from './destination.tsx';
import { CONFIRM, type Imported, type Kind, NOUNS, soundRows } from './report.ts';
import type { Shown } from './use-preview.ts';

interface ConfirmBarProps {
  kind: Kind;
  preview: Shown;
  skipBadRows: boolean;
  naming: Naming;
  onImported(imported: Imported): void;
}

export function ConfirmBar({ kind, preview, skipBadRows, naming, onImported }: ConfirmBarProps): ReactNode {
  const { report, input, behind } = preview;
  const { totals, newCount, changedCount, unchangedCount, badRowCount, fingerprint } = report;
  const units = useUnits();
  const confirm = useAction(CONFIRM);
  const named = kind === 'shipments' && !input.batchId;

  const readAgain = useEffectEvent(() => preview.change());
  useEffect(() => {
    if (confirm.faults.some(({ field }) => !field?.includes('batchName'))) readAgain();
  }, [confirm.faults]);

  async function submit(): Promise<void> {
    const batchName = named ? naming.batchName : undefined;
    const result = await confirm.run({
      ...input,
      batchName,
      allowRepeat: naming.allowRepeat,
      skipBadRows,
      fingerprint,
    });
    if (result?.report) onImported(result.report);
  }

  function nextStep(): string | undefined {
    if (behind) return 'Reading…';
    if (preview.faults.length > 0) return 'The file could not be read again.';
    if (report.questions.length > 0 && !report.importable)
      return `Answer ${counted(report.questions.length, 'question')} first.`;
    if (report.errors.length > 0) return 'This file cannot be imported as it is read.';
    if (badRowCount > 0 && !skipBadRows) return `Fix or skip ${counted(badRowCount, 'bad row')} first.`;
    if (!report.importable) return 'No good row is left to import.';
    if (isRepeat(preview) && !naming.allowRepeat)
      return 'This file was imported before. Choose what to do under Batch.';
    return named && !naming.batchName.trim() ? 'Give the batch a name.' : undefined;
  }
  const obstacle = nextStep();
  const allNew = newCount === soundRows(report);
  const summary = [
    allNew
      ? `${decimal(newCount)} new`
      : `${decimal(newCount)} new, ${decimal(changedCount)} changed, ${decimal(unchangedCount)} unchanged`,
    allNew && totals && `${units.weight(totals.weightKg)}, ${units.volume(totals.volumeM3)}`,
    report.lockedCount > 0 && `${decimal(report.lockedCount)} not altered`,
    badRowCount > 0 && `${counted(badRowCount, 'bad row')} skipped`,
  ];
  const label = !allNew
    ? `Update the ${kind === 'shipments' ? 'batch' : 'fleet'}`
    : newCount > 0
      ? `Import ${counted(newCount, NOUNS[kind])}`
      : 'Import';
  return (
    <div className="card sticky bottom-2 space-y-3 px-4 py-3 shadow-lg">
      <Faults faults={confirm.faults} />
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
    </div>
  );
}
