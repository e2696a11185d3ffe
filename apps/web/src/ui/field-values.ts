export type FieldKind = 'text' | 'email' | 'password' | 'date' | 'number' | 'integer' | 'percent' | 'tags' | 'checkbox';

export interface FieldSpec {
  /** The API's name for it, so that an error finds its field. */
  name: string;
  label: string;
  kind?: FieldKind;
  /** Labels by value, which makes it a choice. */
  options?: Record<string, string>;
  hint?: string;
  placeholder?: string;
  autoComplete?: string;
  required?: boolean;
  readOnly?: boolean;
  wide?: boolean;
}

/** A value of the API as its field shows it. */
export function toText({ kind }: FieldSpec, value: unknown): string {
  if (value === null || value === undefined) return '';
  if (kind === 'tags') return (value as string[]).join(', ');
  return `${kind === 'percent' ? Number((Number(value) * 100).toFixed(7)) : value}`;
}

/** What was typed, as the API takes it. Empty is null. */
export function fromText({ kind }: FieldSpec, text: string | null): unknown {
  if (kind === 'checkbox') return text !== null;
  if (!text) return null;
  if (kind === 'tags') return text.split(',').flatMap((tag) => tag.trim() || []);
  if (kind === 'percent') return Number((Number(text) / 100).toFixed(9));
  return kind === 'number' || kind === 'integer' ? Number(text) : text;
}

/** With `stored`, only what was changed, so that saving does not undo a colleague's edit of another field. */
export function readFields<Values>(form: FormData, specs: FieldSpec[], stored?: object): Values {
  const entries = specs.flatMap((spec) => {
    const text = form.get(spec.name) as string | null;
    const value = fromText(spec, text);
    const before = (stored as Record<string, unknown> | undefined)?.[spec.name];
    const same = spec.kind === 'checkbox' ? value === before : text === toText(spec, before);
    return stored && same ? [] : [[spec.name, value]];
  });
  return Object.fromEntries(entries);
}
