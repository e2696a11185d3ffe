import { type ReactNode, useEffect } from 'react';
import { Notice, Sentences } from '../ui/notice.tsx';
import { BadRows } from './bad-rows.tsx';
import { Columns } from './columns.tsx';
import { ConfirmBar } from './confirm-bar.tsx';
import { Corrections, Remembered } from './corrections.tsx';
import { Destination } from './destination.tsx';
import { FileFacts } from './file-facts.tsx';
import { FixedCells } from './fixed-cells.tsx';
import { Issues, Questions, Warnings } from './questions.tsx';
import { type Choices, type EarlierBatch, type Imported, type Kind, soundRows } from './report.ts';
import { SkippedRows } from './skipped-rows.tsx';
import { SoundRows } from './sound-rows.tsx';
import { useFocusAfterFix } from './use-focus-after-fix.ts';
import { useKept } from './use-kept.ts';
import { type ChosenFile, usePreview } from './use-preview.ts';
import { useTyping } from './use-typing.ts';

interface FileReviewProps {
  kind: Kind;
  file: ChosenFile;
  choices: Choices;
  batches: EarlierBatch[];
  onImported(imported: Imported): void;
}

export function FileReview({ kind, file, choices, batches, onImported }: FileReviewProps): ReactNode {
  const preview = usePreview(kind, file);
  const { report, faults } = preview;
  const [skipBadRows, setSkipBadRows] = useKept(file, 'skipBadRows', false);
  const [naming, setNaming] = useKept(file, 'naming', { batchName: file.fileName, allowRepeat: false });
  const typing = useTyping(file, preview);
  const [mending, onMend] = useFocusAfterFix(preview);
  useLeavingWarning(preview.draft.steps.length + typing.cells.length > 0);

  const retry = (
    <button type="button" className="button" onClick={() => preview.change()}>
      Try again
    </button>
  );
  const failure = faults.length > 0 && (
    <Notice tone="bad" action={retry}>
      <Sentences of={faults} />
    </Notice>
  );
  if (!report)
    return (
      failure || (
        <p role="status" className="card p-14 text-center text-muted">
          Reading {file.fileName}…
        </p>
      )
    );
  const shown = { ...preview, report };
  return (
    <div className="space-y-4" aria-busy={preview.behind}>
      {failure}
      <FileFacts kind={kind} preview={shown} choices={choices} />
      {kind === 'shipments' && report.columns.length > 0 && (
        <Destination preview={shown} batches={batches} naming={naming} onNaming={setNaming} />
      )}
      <Issues tone="bad" issues={report.errors} headerRow={report.headerRow} />
      <Remembered preview={shown} />
      <Questions preview={shown} />
      <Warnings preview={shown} />
      <div ref={mending} tabIndex={-1} className="space-y-4 outline-none empty:hidden">
        {report.badRowCount > 0 && (
          <BadRows preview={shown} typing={typing} onMend={onMend} skipAll={skipBadRows} onSkipAll={setSkipBadRows} />
        )}
        <FixedCells preview={shown} choices={choices} />
        {report.columns.length > 0 && <Columns preview={shown} choices={choices} />}
      </div>
      <SkippedRows preview={shown} />
      <Corrections preview={shown} />
      {soundRows(report) > 0 && <SoundRows kind={kind} preview={shown} choices={choices} />}
      <ConfirmBar
        kind={kind}
        preview={shown}
        skipBadRows={skipBadRows}
        unfixed={typing.cells.length}
        naming={naming}
        onImported={onImported}
      />
    </div>
  );
}

/** Corrections live only in this tab's memory until the import. */
function useLeavingWarning(wanted: boolean): void {
  useEffect(() => {
    if (!wanted) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [wanted]);
}
