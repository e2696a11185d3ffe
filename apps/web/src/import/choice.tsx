import { type ReactNode, useState } from 'react';
import { Options } from '../ui/form.tsx';

interface ChoiceProps {
  label: string;
  /** Null: none is settled. */
  value: string | null;
  options: Record<string, string>;
  unsettled?: string;
  /** While true, what was chosen stays on show in place of `value`, which has yet to follow. */
  behind: boolean;
  onChoose(value: string): void;
}

/** A drop-down for something that the reader reports, and the planner may correct. */
export function Choice({ label, value, options, unsettled = 'Choose…', behind, onChoose }: ChoiceProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  if (chosen !== undefined && !behind) setChosen(undefined);
  return (
    <select
      className="control max-w-52"
      aria-label={label}
      value={chosen ?? value ?? ''}
      onChange={({ target }) => {
        setChosen(target.value);
        onChoose(target.value);
      }}
    >
      {value === null && (
        <option value="" disabled>
          {unsettled}
        </option>
      )}
      <Options labels={options} />
    </select>
  );
}
