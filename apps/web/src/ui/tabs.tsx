import type { ReactNode } from 'react';
import { useView } from './use-view.ts';

interface TabsProps {
  label: string;
  /** By their value of the parameter `tab`. The first is the default. */
  tabs: Record<string, string>;
  /** Parameters that belong to one tab, and must not carry over to the next. */
  clears: string[];
}

export function Tabs({ label, tabs, clears }: TabsProps): ReactNode {
  const view = useView();
  const current = view.choice('tab', tabs);
  return (
    <nav aria-label={label} className="flex gap-5 border-b border-line">
      {Object.entries(tabs).map(([tab, name]) => (
        <button
          key={tab}
          type="button"
          aria-current={current === tab ? 'page' : undefined}
          className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted aria-[current]:border-accent aria-[current]:text-ink"
          onClick={() => view.set({ tab, ...Object.fromEntries(clears.map((parameter) => [parameter, undefined])) })}
        >
          {name}
        </button>
      ))}
    </nav>
  );
}
