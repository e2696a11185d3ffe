import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { decimal } from '../format/figures.ts';

interface TickBoxProps<Row> {
  label: string;
  /** One row, or a whole page. */
  rows: Row[];
}

/** Makes the boxes that tick rows of a list. What is ticked stays so on any page and under any search. */
export function useTickBoxes<Row extends { id: string }>(
  selected: Row[],
  onSelect: (selected: Row[]) => void,
): (props: TickBoxProps<Row>) => ReactNode {
  const ticked = useMemo(() => new Set(selected.map(({ id }) => id)), [selected]);
  return ({ label, rows }) => {
    const count = rows.filter(({ id }) => ticked.has(id)).length;
    const tick = (on: boolean): void => {
      const ids = new Set(rows.map(({ id }) => id));
      onSelect([...selected.filter(({ id }) => !ids.has(id)), ...(on ? rows : [])]);
    };
    return <TickBox label={label} state={count > 0 && (count === rows.length || 'mixed')} onChange={tick} />;
  };
}

function TickBox({
  label,
  state,
  onChange,
}: {
  label: string;
  state: boolean | 'mixed';
  onChange(on: boolean): void;
}): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (box.current) box.current.indeterminate = state === 'mixed';
  }, [state]);
  return (
    <input
      ref={box}
      type="checkbox"
      className="block size-4"
      aria-label={label}
      checked={state === true}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

const MOST_NAMES = 12;

/** "a, b and 40 more". A blank is one whose name has not been read. */
export function someOf(names: string[]): string {
  const shown = names.filter(Boolean).slice(0, MOST_NAMES);
  const rest = names.length - shown.length;
  if (shown.length === 0) return `${decimal(rest)} on other pages`;
  return shown.join(', ') + (rest > 0 ? ` and ${decimal(rest)} more` : '');
}

interface SelectionLineProps {
  /** How many of them the page, its search or its filters hide. */
  unseen: number;
  names: string[];
  clear(): void;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Stays in view while the list scrolls. */
export function SelectionLine({ names, unseen, clear, actions, children }: SelectionLineProps): ReactNode {
  if (names.length === 0) return null;
  return (
    <div className="top-0 z-10 flex flex-wrap items-center gap-2 rounded-t-lg border-b border-line bg-card px-4 py-2 md:sticky">
      <p className="min-w-0 flex-1 basis-64">
        <span className="mr-2">Selected: {someOf(names)}.</span>
        {unseen > 0 && (
          <span className="mr-2 font-medium text-warn">{unseen.toLocaleString('en')} not on this page.</span>
        )}{' '}
        {children}{' '}
        <button type="button" className="link" onClick={clear}>
          Clear
        </button>
      </p>
      {actions}
    </div>
  );
}
