import type { ReactNode } from 'react';
import { useBoundInput, useView } from './use-view.ts';

interface DayFilterProps {
  /** Its parameter in the URL. */
  name: string;
  label: string;
  /** For a day that cannot be left out: the one in force. */
  value?: string;
}

export function DayFilter({ name, label, value }: DayFilterProps): ReactNode {
  const view = useView();
  return (
    <label className="flex items-center gap-2 text-muted">
      {label}
      <input
        type="date"
        className="control text-ink"
        min="1900-01-01"
        max="9999-12-31"
        required={value !== undefined}
        ref={useBoundInput(value ?? view.date(name) ?? '')}
        // A year that is still being typed is not a date yet.
        onChange={({ target }) => target.validity.valid && view.set({ [name]: target.value }, 'refinement')}
      />
    </label>
  );
}
