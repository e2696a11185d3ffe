import type { ReactNode } from 'react';
import { counted, decimal } from '../format/figures.ts';
import { useUnits } from '../format/units.ts';
import { Empty } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { type Imported, type Kind, NOUNS } from './report.ts';

interface ImportDoneProps {
  kind: Kind;
  imported: Imported;
  startAgain(): void;
}

export function ImportDone({ kind, imported, startAgain }: ImportDoneProps): ReactNode {
  const { newCount, changedCount, unchangedCount, lockedCount, missingCount, totals, batch } = imported;
  const skipped = imported.badRowCount + imported.skippedByChoice;
  const units = useUnits();
  const allNew = changedCount + unchangedCount + lockedCount === 0;
  const notes = [
    allNew && totals && `${units.weight(totals.weightKg)} and ${units.volume(totals.volumeM3)}, in “${batch?.name}”.`,
    !allNew && `${decimal(newCount)} new, ${decimal(changedCount)} changed, ${decimal(unchangedCount)} unchanged.`,
    lockedCount > 0 && `Not altered: ${counted(lockedCount, 'shipment')} already allocated, dispatched or cancelled.`,
    !allNew && missingCount > 0 && `Left alone: ${counted(missingCount, NOUNS[kind])}.`,
    skipped > 0 && `Skipped ${counted(skipped, 'row')}.`,
  ];
  const actions = (
    <>
      <Link className="button primary" href={batch ? `/shipments?batch=${batch.id}&state=ANY` : '/fleet'}>
        See what was imported
      </Link>
      <button type="button" className="button" onClick={startAgain}>
        Import another file
      </button>
    </>
  );
  const title = allNew
    ? `Added ${counted(newCount, NOUNS[kind])}`
    : `Updated ${batch ? `“${batch.name}”` : 'the fleet'}`;
  return (
    <div role="status">
      <Empty title={title} note={notes.filter(Boolean).join(' ')} actions={actions} />
    </div>
  );
}
