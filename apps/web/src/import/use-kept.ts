import { type Dispatch, type SetStateAction, useEffect, useState } from 'react';
import type { ChosenFile } from './use-preview.ts';

/** By team and kind of list. Signing out loads the page anew, which empties it. */
export const filesInReview = new Map<string, ChosenFile>();

const kept = new WeakMap<ChosenFile, Record<string, unknown>>();

/** State about a file that outlives a visit to another page of the dashboard. */
export function useKept<Value>(
  file: ChosenFile,
  name: string,
  initial: Value,
): [Value, Dispatch<SetStateAction<Value>>] {
  const [value, setValue] = useState((kept.get(file)?.[name] as Value | undefined) ?? initial);
  useEffect(() => {
    kept.set(file, { ...kept.get(file), [name]: value });
  }, [file, name, value]);
  return [value, setValue];
}
