import { useSearchParams } from 'next/navigation';
import { type RefObject, useEffect, useRef } from 'react';
import { isDate } from '../format/dates.ts';

type Changes = Record<string, string | undefined>;

export interface View {
  get(name: string): string | undefined;
  /** The parameter if it is a date. */
  date(name: string): string | undefined;
  /** The parameter if it is one of the keys, else the first key. */
  choice<Key extends string>(name: string, choices: Record<Key, unknown>): Key;
  /** A step that Back undoes, unless it only refines the view. */
  set(changes: Changes, kind?: 'step' | 'refinement'): void;
}

/** Searches, filters and tabs live in the URL, so that every view can be passed on. */
export function useView(): View {
  const parameters = useSearchParams();
  return {
    get: (name) => parameters.get(name) ?? undefined,
    date: (name) => parameters.getAll(name).find(isDate),
    choice<Key extends string>(name: string, choices: Record<Key, unknown>): Key {
      const keys = Object.keys(choices) as Key[];
      return keys.find((key) => key === parameters.get(name)) ?? keys[0];
    },
    set,
  };
}

function set(changes: Changes, kind: 'step' | 'refinement' = 'step'): void {
  const url = new URL(location.href);
  // A changed list starts again at its first page.
  for (const [name, value] of Object.entries({ after: undefined, ...changes }))
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  history[kind === 'step' && url.href !== location.href ? 'pushState' : 'replaceState'](null, '', url);
}

/** For a box that edits one parameter. It follows the URL, except while it is being typed in. */
export function useBoundInput(value: string): RefObject<HTMLInputElement | null> {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);
  return input;
}
