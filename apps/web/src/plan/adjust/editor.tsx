import { type ReactNode, useDeferredValue, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { planUrl } from '../../plans/plan-table.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { DocumentTitle } from '../../ui/document-title.tsx';
import { Page } from '../../ui/layout.tsx';
import { Link } from '../../ui/link.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Changes } from '../version/warnings.tsx';
import type { Parent } from './adjust-page.tsx';
import { chipId } from './cargo-list.tsx';
import {
  type Basis,
  type Cargo,
  type Draft,
  fitted,
  type Lot,
  type Place,
  pinsOf,
  placesOf,
  waitingCargo,
} from './draft.ts';
import { FinishButtons } from './finish-buttons.tsx';
import { breachesOf } from './judge.ts';
import { MoveForm } from './move-form.tsx';
import { StatusBar } from './status-bar.tsx';
import { useEditing } from './use-editing.ts';
import { useHistory } from './use-history.ts';
import { VehicleCard } from './vehicle-card.tsx';
import { WaitingList } from './waiting-list.tsx';

interface EditorProps {
  parent: Parent;
  basis: Basis;
  original: Draft;
  refresh(): void;
}

const NOTHING: Cargo = {};

/** A draft may break rules on the way, as a swap between two full trucks does. It is saved only once it breaks none. */
export function Editor({ parent, basis, original, refresh }: EditorProps): ReactNode {
  const history = useHistory(parent.id, original);
  const draft = useMemo(() => fitted(basis, history.draft), [basis, history.draft]);
  const breaches = useMemo(() => breachesOf(basis, draft), [basis, draft]);
  const waiting = useMemo(() => waitingCargo(basis, draft), [basis, draft]);
  const editing = useEditing(basis, draft, history.push);
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed.trim().toLowerCase());
  const [chosen, choose] = useState<Lot>();
  const [followed, follow] = useState<Lot>();

  // The keyboard follows a shipment to its new place, after the dialog has handed the focus back.
  useEffect(() => {
    if (followed) requestAnimationFrame(() => document.getElementById(chipId(followed))?.focus());
  }, [followed]);
  useUndoKeys(history.undo, history.redo);

  const pinnedAt = (place: Place, cargo: Cargo): string =>
    Object.keys(cargo)
      .filter((id) => place in pinsOf(basis, draft, id))
      .join();
  const shared = { basis, editing, search, choose };
  const note = (
    <>
      <Link href={planUrl(parent.plan.id, parent.number)} className="link">
        {parent.plan.name}
      </Link>
      . Drag a shipment, or press it to move, split or pin it. Saving makes a new version.
    </>
  );
  return (
    <Page title={`Adjust version ${parent.number}`} note={note}>
      <DocumentTitle>{`Adjust ${parent.plan.name}`}</DocumentTitle>
      <StatusBar
        basis={basis}
        draft={draft}
        breaches={breaches}
        history={history}
        startOver={() => history.push(original, 'Started over.')}
      >
        <FinishButtons
          parent={parent}
          draft={draft}
          valid={breaches.length === 0}
          history={history}
          refresh={refresh}
        />
      </StatusBar>
      {parent.staleChanges.length > 0 && (
        <Notice tone="plain">
          <p className="font-medium">Since version {parent.number} was made, and already counted here:</p>
          <Changes of={parent.staleChanges} />
        </Notice>
      )}
      <input
        type="search"
        className="control w-full sm:max-w-xs"
        aria-label="Find shipments"
        placeholder="Find shipments"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div className="grid items-start gap-4 md:grid-cols-[1fr_15rem]">
        <div className="grid min-w-0 gap-3 2xl:grid-cols-2">
          {placesOf(basis, draft).map((place) => {
            const cargo = draft.loads[place] ?? NOTHING;
            const own = breaches
              .filter((breach) => breach.place === place)
              .map(({ rule, message }) => ({ rule, message }));
            // As text, which compares equal where a fresh list would not.
            return (
              <VehicleCard
                key={place}
                {...shared}
                place={place}
                cargo={cargo}
                pinnedIds={pinnedAt(place, cargo)}
                breaches={JSON.stringify(own)}
              />
            );
          })}
        </div>
        <WaitingList {...shared} cargo={waiting} />
      </div>
      {chosen && (
        <Dialog title={`${basis.shipments.get(chosen.shipmentId)?.id}`} onClose={() => choose(undefined)}>
          <MoveForm
            basis={basis}
            draft={draft}
            lot={chosen}
            editing={editing}
            done={(place) => {
              choose(undefined);
              follow({ ...chosen, place });
            }}
          />
        </Dialog>
      )}
    </Page>
  );
}

/** Ctrl-Z and Ctrl-Y or their Mac forms, except where they mean the text being typed. */
function useUndoKeys(undo?: () => void, redo?: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    const typing = (event.target as HTMLElement).closest('input, textarea, dialog');
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)?.();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
}
