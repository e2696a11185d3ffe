import type { Unit } from '../format/units.ts';

export type FieldKind = 'text' | 'email' | 'password' | 'date' | 'number' | 'integer' | 'percent' | 'tags' | 'checkbox';

export interface FieldSpec {
  /** The API's name for it, so that an error finds its field. */
  name: string;
  label: string;
  kind?: FieldKind;
  /** Labels by value, which makes it a choice. */
  options?: Record<string, string>;
  /** What a number is typed in. The API gets it in metric. */
  unit?: Unit;
  /** Offered while typing. */
  suggestions?: string[];
  hint?: string;
  placeholder?: string;
  autoComplete?: string;
  required?: boolean;
  readOnly?: boolean;
  wide?: boolean;
}

/** A value of the API as its field shows it. */
export function toText({ kind, unit }: FieldSpec, value: unknown): string {
  if (value === null || value === undefined) return '';
  if (unit) return inUnit(value as number, unit);
  if (kind === 'tags') return (value as string[]).join(', ');
  return `${kind === 'percent' ? Number((Number(value) * 100).toFixed(7)) : value}`;
}

/** What was typed, as the API takes it. Empty is null. */
export function fromText({ kind, unit }: FieldSpec, text: string | null): unknown {
  if (kind === 'checkbox') return text !== null;
  if (!text) return null;
  if (unit) return inMetric(Number(text), unit);
  if (kind === 'tags') return text.split(',').flatMap((tag) => tag.trim() || []);
  if (kind === 'percent') return Number((Number(text) / 100).toFixed(9));
  return kind === 'number' || kind === 'integer' ? Number(text) : text;
}

const inMetric = (value: number, { metric, storedDecimals }: Unit): number =>
  Number((value * metric).toFixed(storedDecimals));

/** The shortest number that is stored as this value, so that 48 in does not come back as 47.99. */
function inUnit(stored: number, unit: Unit): string {
  let decimals = 0;
  const shown = (): number => Number((stored / unit.metric).toFixed(decimals));
  while (decimals < unit.storedDecimals && inMetric(shown(), unit) !== stored) decimals++;
  return `${shown()}`;
}

/** With `stored`, only what was changed, so that saving does not undo a colleague's edit of another field. */
export function readFields<Values>(form: FormData, specs: FieldSpec[], stored?: object): Values {
  const entries = specs.flatMap((spec) => {
    const text = form.get(spec.name) as string | null;
    const value = fromText(spec, text);
    const before = (stored as Record<string, unknown> | undefined)?.[spec.name];
    // A box of one line drops the line breaks of what it is given.
    const shown = toText(spec, before).replace(/[\r\n]/g, '');
    const same = spec.kind === 'checkbox' ? value === before : text === shown;
    return stored && same ? [] : [[spec.name, value]];
  });
  return Object.fromEntries(entries);
}
