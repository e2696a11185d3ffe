import { useSearchParams } from 'next/navigation';

export interface View {
  get(name: string): string | undefined;
  /** The parameter if it is one of the keys, else the first key. */
  choice<Key extends string>(name: string, choices: Record<Key, unknown>): Key;
  set(changes: Record<string, string | undefined>): void;
}

/** Searches, filters and tabs live in the URL, so that every view can be passed on. */
export function useView(): View {
  const parameters = useSearchParams();
  return {
    get: (name) => parameters.get(name) ?? undefined,
    choice<Key extends string>(name: string, choices: Record<Key, unknown>): Key {
      const keys = Object.keys(choices) as Key[];
      return keys.find((key) => key === parameters.get(name)) ?? keys[0];
    },
    set(changes) {
      const url = new URL(location.href);
      // A changed list starts again at its first page.
      for (const [name, value] of Object.entries({ after: undefined, ...changes }))
        if (value) url.searchParams.set(name, value);
        else url.searchParams.delete(name);
      history.replaceState(null, '', url);
    },
  };
}
