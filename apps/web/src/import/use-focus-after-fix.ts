import { type RefObject, useEffect, useRef } from 'react';
import type { Preview } from './use-preview.ts';

/**
 * A mended row leaves the page, and the focus would go with it. It moves to the next bad row within the returned
 * element, or else to that element. Call the function with the row that is being mended.
 */
export function useFocusAfterFix({ behind }: Preview): [RefObject<HTMLDivElement | null>, (row: number) => void] {
  const place = useRef<HTMLDivElement>(null);
  const mended = useRef<number>(undefined);
  useEffect(() => {
    const from = mended.current;
    if (behind || from === undefined) return;
    mended.current = undefined;
    if (document.activeElement !== document.body) return;
    const forms = [...(place.current?.querySelectorAll('form') ?? [])];
    const next = forms.find(({ dataset }) => Number(dataset.row) >= from) ?? forms[0];
    (next?.querySelector<HTMLElement>('input, button') ?? place.current)?.focus();
  }, [behind]);
  return [
    place,
    (row) => {
      mended.current = row;
    },
  ];
}
