import { FIELDS, type Field, type FieldWords, TOTALLED_FIELDS } from './vocabulary.ts';

export interface Heading {
  field: Field;
  /** Turns the column's unit into the problem format's. */
  factor: number;
  /** It says that it holds the total of the line. */
  saysTotal: boolean;
}

const ENTRIES = Object.entries(FIELDS) as [Field, FieldWords][];

const HEADINGS = new Map<string, Heading>(
  ENTRIES.flatMap(([field, { names, units = { '': 1 } }]) =>
    names.flatMap((name) =>
      Object.entries(units).flatMap(([unit, factor]) => {
        // A lone "L" or "T" could be anything.
        if (name === '' && unit.length < 2) return [];
        const plain = [name + unit, ...(name && unit ? [`${name}in${unit}`] : [])];
        const totals = TOTALLED_FIELDS.includes(field)
          ? [`total${name}${unit}`, `${name}total${unit}`, `${name}${unit}total`]
          : [];
        return [...plain, ...totals].map((key): [string, Heading] => [
          key,
          { field, factor, saysTotal: totals.includes(key) },
        ]);
      }),
    ),
  ),
);

/** `Weight (kg)`, `weight_kg` and `weightKg` are one heading. */
export function headingKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, '');
}

export function readHeading(text: string): Heading | undefined {
  return HEADINGS.get(headingKey(text));
}

/** The quantity that an unknown heading seems to be about, as `Weight` or `Net weight per carton` is. */
export function resembledQuantity(text: string): Field | undefined {
  const key = headingKey(text);
  return ENTRIES.find(([, { names, units }]) => units && key.includes(names[0]))?.[0];
}
