import {
  createContext,
  type InputHTMLAttributes,
  type ReactNode,
  use,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import type { Fault } from '../api/failure.ts';
import type { Attempt } from '../api/use-action.ts';
import { type FieldKind, type FieldSpec, toText } from './field-values.ts';
import { Faults } from './notice.tsx';

const FormFaults = createContext<Fault[]>([]);

/** Numbers are typed as text, because a browser's number box drops the comma from "1,5" and makes it 15. */
const INPUTS: Partial<Record<FieldKind, InputHTMLAttributes<HTMLInputElement>>> = {
  number: { pattern: ' *-?[0-9]*[.]?[0-9]+ *', title: 'A number such as 1250.5, without commas' },
  integer: { pattern: ' *-?[0-9]{1,9} *', title: 'A whole number, without commas', inputMode: 'numeric' },
  percent: { pattern: ' *(100|[0-9]{1,2}([.][0-9]+)?) *', title: 'A number from 0 to 100, such as 85.5' },
  date: { type: 'date', max: '9999-12-31' },
  email: { type: 'email' },
  password: { type: 'password' },
};

const fieldOf = ({ field }: Fault): string | undefined => field?.findLast((step) => !/^\d+$/.test(step));

interface FormProps {
  attempt: Attempt;
  submit: string;
  onSubmit(form: FormData): unknown;
  /** Beside the submit button. */
  aside?: ReactNode;
  children?: ReactNode;
}

/** A refused form keeps what was typed. Each fault shows at its field, or above the button if it has none here. */
export function Form({ attempt: { busy, faults }, submit, onSubmit, aside, children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [homeless, setHomeless] = useState<Fault[]>([]);
  useEffect(() => {
    setHomeless(faults.filter((fault) => !form.current?.querySelector(`[data-field="${fieldOf(fault)}"]`)));
    const first = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    first?.closest('details')?.setAttribute('open', '');
    first?.focus();
  }, [faults]);
  return (
    <form
      ref={form}
      className="space-y-4"
      onInvalid={({ target }) => (target as HTMLElement).closest('details')?.setAttribute('open', '')}
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) onSubmit(new FormData(event.currentTarget));
      }}
    >
      <FormFaults value={faults}>{children}</FormFaults>
      <Faults faults={homeless} />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <button type="submit" className="button primary" disabled={busy}>
          {submit}
        </button>
        {aside}
      </div>
    </form>
  );
}

export function Fields({ specs, values = {} }: { specs: FieldSpec[]; values?: object }): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      {specs.map((spec) => (
        <Field key={spec.name} spec={spec} value={(values as Record<string, unknown>)[spec.name]} />
      ))}
    </div>
  );
}

export function MoreFields({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className="font-medium text-accent">{summary}</summary>
      <div className="space-y-3 pt-3">{children}</div>
    </details>
  );
}

function Field({ spec, value }: { spec: FieldSpec; value: unknown }): ReactNode {
  const { name, label, kind = 'text', options, suggestions, hint, placeholder, required, readOnly, wide } = spec;
  const id = useId();
  const messages = use(FormFaults).flatMap((fault) => (fieldOf(fault) === name ? fault.message : []));
  const shared = { id, name, required, 'aria-invalid': messages.length > 0, 'aria-describedby': `${id}-note` };
  const caption = (
    <label htmlFor={id} className="block font-medium">
      {label}
    </label>
  );
  return (
    <div data-field={name} className={`min-w-0 space-y-1 ${wide ? 'sm:col-span-2' : ''}`}>
      {kind === 'checkbox' ? (
        <div className="flex items-center gap-2">
          <input {...shared} type="checkbox" className="size-4 shrink-0" defaultChecked={value === true} />
          {caption}
        </div>
      ) : (
        caption
      )}
      {options && (
        <select {...shared} className="control w-full" defaultValue={toText(spec, value)}>
          <Options labels={options} />
        </select>
      )}
      {!options && kind !== 'checkbox' && (
        <input
          {...shared}
          className="control w-full read-only:bg-well"
          {...INPUTS[kind]}
          defaultValue={toText(spec, value)}
          autoComplete={spec.autoComplete ?? 'off'}
          placeholder={placeholder}
          readOnly={readOnly}
          list={suggestions && `${id}-list`}
        />
      )}
      {suggestions && <Suggested id={`${id}-list`} values={suggestions} />}
      <div id={`${id}-note`} className={`text-xs ${messages.length > 0 ? 'font-medium text-bad' : 'text-muted'}`}>
        {messages.join(' ') || hint}
      </div>
    </div>
  );
}

export function Suggested({ id, values }: { id: string; values: string[] }): ReactNode {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

export function Options({ labels }: { labels: Record<string, string> }): ReactNode {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}
