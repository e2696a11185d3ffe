import { type InputHTMLAttributes, type ReactNode, useEffect, useRef } from 'react';
import { useBoundInput, useView } from './use-view.ts';

/** Long enough that a word is one search and not one for each letter. */
const PAUSE_MS = 200;

/** A box that edits one parameter of the URL, whenever typing pauses. */
export function BoundBox({
  name,
  fallback = '',
  ...attributes
}: { name: string; fallback?: string } & InputHTMLAttributes<HTMLInputElement>): ReactNode {
  const view = useView();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  function apply({ value, validity }: HTMLInputElement): void {
    clearTimeout(timer.current);
    timer.current = undefined;
    // A year that is still being typed is not a date yet.
    if (validity.valid) view.set({ [name]: value }, 'refinement');
  }
  return (
    <input
      {...attributes}
      ref={useBoundInput(view.get(name) ?? fallback)}
      onChange={({ target }) => {
        clearTimeout(timer.current);
        timer.current = setTimeout(() => apply(target), PAUSE_MS);
      }}
      onBlur={({ target }) => timer.current !== undefined && apply(target)}
    />
  );
}

export const DATE_BOX = { type: 'date', min: '1900-01-01', max: '9999-12-31' };
