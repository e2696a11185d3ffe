import { type ReactNode, useState } from 'react';
import { counted } from '../format/figures.ts';
import { useTeam } from '../shell/session.ts';
import { Form } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { keyOf, type Pair, pairOf } from './pairs.ts';
import { usePairUpdate } from './use-pair-update.ts';

interface DangerousGoodsProps {
  table: { notice: string; classes: { category: string; name: string; incompatibleWith: string[] }[] };
  stored: Pair[];
  close(): void;
}

/** Copies the starting table's pairs to the team, for the classes that it carries. From then on they are its own. */
export function DangerousGoodsForm({ table: { notice, classes }, stored, close }: DangerousGoodsProps): ReactNode {
  const { id: teamId } = useTeam();
  const update = usePairUpdate();
  const all = classes.map(({ category }) => category);
  const [chosen, setChosen] = useState(all);
  const keys = classes.flatMap(({ category: first, incompatibleWith }) =>
    incompatibleWith.flatMap((second) =>
      chosen.includes(first) && chosen.includes(second) ? keyOf({ first, second }) : [],
    ),
  );
  const held = new Set(stored.map(keyOf));
  const [add, remove] = [false, true].map((has) =>
    [...new Set(keys)].filter((key) => held.has(key) === has).map(pairOf),
  );
  const removeButton = remove.length > 0 && (
    <button type="button" className="button" onClick={async () => (await update.run({ teamId, remove })) && close()}>
      Remove {counted(remove.length, 'pair')}
    </button>
  );
  return (
    <Form
      attempt={update}
      submit={add.length > 0 ? `Add ${counted(add.length, 'pair')}` : 'Done'}
      onSubmit={async () => (add.length === 0 || (await update.run({ teamId, add }))) && close()}
      aside={removeButton}
    >
      <Notice tone="warn">{notice}</Notice>
      <fieldset>
        <legend className="mb-2 font-medium">
          The classes that you carry{' '}
          <button type="button" className="link ml-2" onClick={() => setChosen(chosen.length > 0 ? [] : all)}>
            {chosen.length > 0 ? 'Untick all' : 'Tick all'}
          </button>
        </legend>
        <div className="gap-4 sm:columns-2">
          {classes.map(({ category, name }) => (
            <label key={category} className="flex break-inside-avoid items-start gap-2 py-1">
              <input
                type="checkbox"
                className="mt-0.5 size-4 shrink-0"
                checked={chosen.includes(category)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, category] : chosen.filter((other) => other !== category))
                }
              />
              <span>
                {category} <span className="text-xs text-muted">{name}</span>
              </span>
            </label>
          ))}
        </div>
      </fieldset>
      <p className="text-muted">A shipment is of a class when it has that category, spelt as here: IMDG 3.</p>
    </Form>
  );
}
