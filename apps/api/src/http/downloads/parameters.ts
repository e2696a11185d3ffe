import { type RecordKind, refuse } from '@loadwright/planning';
import { recordId } from '../../graphql/ids.ts';

/** Turns the values of one query parameter into a use case's input. What it cannot read, it passes on to be refused. */
export type Reader = (values: string[], name: string) => unknown;

/** An empty value is kept. */
export const exactly = ([value, ...more]: string[], name: string): string =>
  more.length > 0 ? refuse('INVALID', `Give the filter "${name}" once.`) : value;

const filled =
  (read: (value: string) => unknown): Reader =>
  (values, name) =>
    exactly(values, name) === '' ? undefined : read(values[0]);

export const text = filled((value) => value);
export const flag = filled((value) => (/^(true|false)$/.test(value) ? value === 'true' : value));
export const wholeNumber = filled((value) => (/^\d+$/.test(value) ? Number(value) : value));
export const idOf = (kind: RecordKind): Reader => filled((value) => recordId(kind, value));
export const list: Reader = (values) => (values.join() === '' ? undefined : values.join().split(','));

export const oneOf =
  (choices: readonly string[]): Reader =>
  (values, name) => {
    const value = exactly(values, name);
    if (value === '' || choices.includes(value)) return value || undefined;
    return refuse('INVALID', `"${name}" must be one of ${choices.join(', ')}.`);
  };

/** Passes over a repeat, where the others refuse it. */
export const first =
  (read: Reader): Reader =>
  (values, name) =>
    read(values.slice(0, 1), name);

/** A misspelt filter is refused, because passing over it would hand out more than was asked for. */
export function parametersOf(query: URLSearchParams, readers: Record<string, Reader>): object {
  const entries = [...new Set(query.keys())].map((name) => {
    if (!Object.hasOwn(readers, name))
      refuse('INVALID', `There is no filter "${name}". Use ${Object.keys(readers).join(', ')}.`);
    return [name, readers[name](query.getAll(name), name)];
  });
  return Object.fromEntries(entries);
}
