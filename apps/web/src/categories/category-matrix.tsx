import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { keyOf } from './pairs.ts';

interface MatrixProps {
  categories: string[];
  /** Beside a category's name. */
  noteOf(category: string): string | undefined;
  isApart(key: string): boolean;
  isUnsaved(key: string): boolean;
  /** Without it, the matrix is only read. */
  toggle?(key: string): void;
}

/** One stop for the Tab key. Arrows, Home and End move from box to box, and the space bar ticks. */
export function CategoryMatrix({ categories, noteOf, isApart, isUnsaved, toggle }: MatrixProps): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  const [visited, setVisited] = useState([0, 0]);
  const last = categories.length - 1;
  const within = (index: number): number => Math.max(0, Math.min(last, index));
  const [atRow, atColumn] = visited.map(within);

  function move(event: KeyboardEvent): void {
    const target = {
      ArrowUp: [atRow - 1, atColumn],
      ArrowDown: [atRow + 1, atColumn],
      ArrowLeft: [atRow, atColumn - 1],
      ArrowRight: [atRow, atColumn + 1],
      Home: [event.ctrlKey ? 0 : atRow, 0],
      End: [event.ctrlKey ? last : atRow, last],
    }[event.key];
    if (!target) return;
    event.preventDefault();
    const [row, column] = target.map(within);
    table.current?.querySelectorAll('input')[row * categories.length + column].focus();
  }
  return (
    <div className="relative max-h-[80dvh] scroll-pl-36 scroll-pt-32 overflow-auto pb-3 pr-4 sm:scroll-pl-64">
      <table ref={table} className="matrix" aria-label="Categories that never share a vehicle" onKeyDown={move}>
        <thead>
          <tr>
            <td />
            {categories.map((category) => (
              <th key={category} scope="col" title={category}>
                <span>{category}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {categories.map((first, row) => (
            <tr key={first}>
              <th scope="row" title={[first, noteOf(first)].filter(Boolean).join(': ')}>
                {first} <span className="hidden text-xs font-normal text-muted sm:inline">{noteOf(first)}</span>
              </th>
              {categories.map((second, column) => {
                const key = keyOf({ first, second });
                return (
                  <td
                    key={second}
                    className={row === column ? 'bg-well' : ''}
                    data-unsaved={isUnsaved(key) || undefined}
                  >
                    <label title={`${first} never with ${second}`}>
                      <input
                        type="checkbox"
                        aria-label={`${first} never with ${second}`}
                        aria-disabled={!toggle}
                        tabIndex={row === atRow && column === atColumn ? 0 : -1}
                        checked={isApart(key)}
                        onFocus={() => setVisited([row, column])}
                        onChange={() => toggle?.(key)}
                      />
                    </label>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
