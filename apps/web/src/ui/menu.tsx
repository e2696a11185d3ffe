import { ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';

export interface MenuItem {
  label: string;
  note?: string;
  choose(): void;
}

const EDGE = 8;

/** A button with a short list of things to do. Arrows, Home and End move through it, and Escape closes it. */
export function Menu({ label, items }: { label: ReactNode; items: MenuItem[] }): ReactNode {
  const id = useId();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const entries = (): HTMLElement[] => [...(list.current?.querySelectorAll('button') ?? [])];

  useLayoutEffect(() => {
    if (!open || !list.current) return;
    const overhang = EDGE - list.current.getBoundingClientRect().left;
    if (overhang > 0) list.current.style.right = `${-overhang}px`;
    list.current.querySelector('button')?.focus();
  }, [open]);
  useEffect(() => {
    if (!open) return;
    const leave = ({ target }: Event): void => {
      if (!button.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, leave);
    return () => {
      for (const type of ['pointerdown', 'focusin']) document.removeEventListener(type, leave);
    };
  }, [open]);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const at = entries().indexOf(event.target as HTMLElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape' || event.key === 'Tab') close();
    if (next !== undefined) entries().at(next)?.focus();
    if (next !== undefined || event.key === 'Escape') event.preventDefault();
  }
  return (
    <div className="relative">
      <button
        ref={button}
        id={id}
        type="button"
        className="button"
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        {label} <ChevronDown aria-hidden />
      </button>
      {open && (
        <div
          ref={list}
          role="menu"
          aria-labelledby={id}
          className="card absolute right-0 z-20 mt-1 w-64 p-1 shadow-lg"
          onKeyDown={onKeyDown}
        >
          {items.map(({ label, note, choose }) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              className="block w-full rounded px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-well focus:bg-well"
              onClick={() => {
                close();
                choose();
              }}
            >
              <span className="block font-medium">{label}</span>{' '}
              {note && <span className="block text-xs text-muted">{note}</span>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
