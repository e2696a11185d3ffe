import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { BoundBox } from './bound-box.tsx';
import { Options } from './form.tsx';
import { useView } from './use-view.ts';

export function SearchBox({ label }: { label: string }): ReactNode {
  return (
    <BoundBox
      name="search"
      type="search"
      className="control min-w-0 flex-1 basis-40 sm:max-w-xs"
      aria-label={label}
      placeholder={label}
      maxLength={200}
    />
  );
}

export function Filter({
  name,
  label,
  options,
}: {
  name: string;
  label: string;
  options: Record<string, string>;
}): ReactNode {
  const view = useView();
  return (
    <select
      className="control max-w-full field-sizing-content"
      aria-label={label}
      value={view.choice(name, options)}
      onChange={({ target }) => view.set({ [name]: target.value })}
    >
      <Options labels={options} />
    </select>
  );
}

export interface Order<Key> {
  sortBy: Key;
  direction: 'ASC' | 'DESC';
}

/** `keys` gives each sort key's first direction; the first key is the default. */
export function useOrder<Key extends string>(keys: Record<Key, 'ASC' | 'DESC'>): Order<Key> {
  const view = useView();
  const sortBy = view.choice('sort', keys);
  const asked = view.get('direction');
  return { sortBy, direction: asked === 'ASC' || asked === 'DESC' ? asked : keys[sortBy] };
}

interface SortHeadingProps<Key> {
  order: Order<Key>;
  by: Key;
  figure?: boolean;
  children: ReactNode;
}

export function SortHeading<Key extends string>({ order, by, figure, children }: SortHeadingProps<Key>): ReactNode {
  const view = useView();
  const active = order.sortBy === by;
  const ascending = order.direction === 'ASC';
  const Arrow = ascending ? ArrowUp : ArrowDown;
  const sort = (): void => view.set({ sort: by, direction: active ? (ascending ? 'DESC' : 'ASC') : undefined });
  return (
    <th className={figure ? 'figure' : ''} aria-sort={active ? (ascending ? 'ascending' : 'descending') : undefined}>
      <button type="button" className="inline-flex items-center gap-1 py-1 hover:text-ink" onClick={sort}>
        {children}
        {active && <Arrow aria-hidden className="size-3" />}
      </button>
    </th>
  );
}

interface TableProps {
  label: string;
  head: ReactNode;
  /**
   * On a phone, each row becomes a block of labelled cells. There, a cell of class `lead` is its title, `under` its
   * subtitle, `corner` stands beside the title, and `wide` has a line to itself.
   */
  stacked?: boolean;
  children: ReactNode;
}

/** What does not fit scrolls sideways, by keyboard too. */
export function Table({ label, head, stacked, children }: TableProps): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    if (stacked && table.current) labelCells(table.current);
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="relative overflow-x-auto" aria-label={`Table of ${label}`} tabIndex={0}>
      <table ref={table} className={stacked ? 'rows stacked' : 'rows'}>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}

/** A style cannot read a column's heading, so each cell gets a copy. */
function labelCells({ rows: [head, ...rows] }: HTMLTableElement): void {
  for (const { cells } of rows) for (const cell of cells) cell.dataset.label = head.cells[cell.cellIndex].textContent;
}

interface PagerProps {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  children: ReactNode;
}

export function Pager({ pageInfo, children }: PagerProps): ReactNode {
  const view = useView();
  const after = view.get('after');
  // The cursors that led here. Someone who came by a link goes back to the start.
  const [trail, setTrail] = useState<Record<string, string | undefined>>({});
  const next = (): void => {
    setTrail({ ...trail, [`${pageInfo.endCursor}`]: after });
    view.set({ after: `${pageInfo.endCursor}` });
  };
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 border-t border-line px-4 py-2">
      <span className="text-muted">{children}</span>
      {(after || pageInfo.hasNextPage) && (
        <div className="flex gap-2">
          <button
            type="button"
            className="button"
            disabled={!after}
            onClick={() => view.set({ after: trail[`${after}`] })}
          >
            Previous
          </button>
          <button type="button" className="button" disabled={!pageInfo.hasNextPage} onClick={next}>
            Next
          </button>
        </div>
      )}
    </div>
  );
}

const FEW = 25;

/** The first few of a long list, and a button for more. */
export function useFirstFew<Row>(rows: Row[]): [shown: Row[], more: ReactNode] {
  const [count, setCount] = useState(FEW);
  const hidden = rows.length - count;
  const more = hidden > 0 && (
    <button type="button" className="link w-full px-4 py-2.5" onClick={() => setCount(count * 4)}>
      Show more ({hidden.toLocaleString('en')} not shown)
    </button>
  );
  return [rows.slice(0, count), more];
}
