import { type ReactNode, useState } from 'react';
import { counted, decimal } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Faults } from '../ui/notice.tsx';
import { CategoryMatrix } from './category-matrix.tsx';
import { keyOf, type Pair, pairOf } from './pairs.ts';
import { usePairUpdate } from './use-pair-update.ts';

/** Beyond this a matrix cannot be read, so a search chooses what it shows. */
const MOST_SHOWN = 30;

interface EditorProps {
  stored: Pair[];
  categories: string[];
  noteOf(category: string): string | undefined;
}

/** Ticks wait for Save, since one stray click could put acid beside food. Only they are sent, so a colleague's stay. */
export function CategoryEditor({ stored, categories, noteOf }: EditorProps): ReactNode {
  const { id: teamId, may } = useTeam();
  const update = usePairUpdate();
  const [ticks, setTicks] = useState(new Map<string, boolean>());
  const [search, setSearch] = useState('');
  const apart = new Set(stored.map(keyOf));
  const isApart = (key: string): boolean => ticks.get(key) ?? apart.has(key);
  const isUnsaved = (key: string): boolean => isApart(key) !== apart.has(key);
  const unsaved = [...ticks.keys()].filter(isUnsaved);
  const words = search
    .toLowerCase()
    .split(',')
    .flatMap((word) => word.trim() || []);
  const found = categories.filter(
    (name) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word)),
  );

  async function save(): Promise<void> {
    const [add, remove] = [true, false].map((wanted) => unsaved.filter((key) => isApart(key) === wanted).map(pairOf));
    if (await update.run({ teamId, add, remove }))
      setTicks((now) => new Map([...now].filter(([key, wanted]) => ticks.get(key) !== wanted)));
  }
  return (
    <div className="border-t border-line pt-3">
      {(categories.length > MOST_SHOWN || search) && (
        <div className="flex flex-wrap items-center gap-2 px-4 pb-3">
          <input
            type="search"
            className="control w-64 max-w-full"
            aria-label="Categories to show"
            placeholder="Show only: food, acid, IMDG"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <span className="text-muted">
            {decimal(Math.min(found.length, MOST_SHOWN))} of {decimal(categories.length)} categories shown
          </span>
        </div>
      )}
      <CategoryMatrix
        categories={found.slice(0, MOST_SHOWN)}
        noteOf={noteOf}
        isApart={isApart}
        isUnsaved={isUnsaved}
        toggle={may('PLANNER') ? (key) => setTicks(new Map(ticks).set(key, !isApart(key))) : undefined}
      />
      <div className="space-y-2 border-t border-line px-4 py-2">
        <Faults faults={update.faults} />
        <div className="flex min-h-9 flex-wrap items-center gap-2">
          <span role="status" className="mr-auto text-muted">
            {counted(stored.length, 'pair')} kept apart.
            {unsaved.length > 0 && ` ${counted(unsaved.length, 'change')} not saved yet.`}
          </span>
          {unsaved.length > 0 && (
            <>
              <button type="button" className="button primary" disabled={update.busy} onClick={save}>
                Save {counted(unsaved.length, 'change')}
              </button>
              <button type="button" className="button" onClick={() => setTicks(new Map())}>
                Discard
              </button>
            </>
          )}
        </div>
      </div>
    </div>
  );
}
