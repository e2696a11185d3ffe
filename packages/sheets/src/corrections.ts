import { z } from 'zod';
import { FIELDS, type Field } from './fields/catalogue.ts';
import { TONS, UNITS, type Unit, unitsOf } from './fields/units.ts';

/** The encodings that can be asked for, with labels for a drop-down. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western European (Windows-1252)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  macintosh: 'Western European (Mac)',
} as const;

export type Encoding = keyof typeof ENCODINGS;

const basis = z.enum(['piece', 'line']);
const decimalMark = z.enum(['.', ',']);
const dateOrder = z.enum(['dayFirst', 'monthFirst']);
const letter = z.string().regex(/^[A-Z]{1,3}$/, 'must be a column letter, such as C');
const row = z.number().int().min(1);

/** Whether a figure is for one piece, and so is multiplied by the pieces, or for the whole line. */
export type Basis = z.infer<typeof basis>;
export type DecimalMark = z.infer<typeof decimalMark>;
export type DateOrder = z.infer<typeof dateOrder>;

const columnCorrection = z
  .strictObject({
    field: z.enum([...(Object.keys(FIELDS) as Field[]), 'ignore']),
    /** It overrules the heading. A cell that names its own unit keeps it. */
    unit: z.enum(Object.keys(UNITS) as Unit[]),
    basis,
    /** For a figure per piece: the column that it is multiplied by, where the sheet has several counts. */
    times: letter,
    decimalMark,
    dateOrder,
  })
  .partial();

/** What holds for every file with the same headings. */
const remembered = {
  /** By column letter. */
  columns: z.record(letter, columnCorrection),
  /** The same by heading, for a caller that has not seen the letters. `columns` wins. */
  headings: z.record(z.string(), columnCorrection),
  /** For whichever columns do not say. */
  defaults: z
    .strictObject({
      weightUnit: z.enum(unitsOf('weight')),
      volumeUnit: z.enum(unitsOf('volume')),
      lengthUnit: z.enum(unitsOf('length')),
      /** What the sheet means by "tons". */
      ton: z.enum(TONS),
      basis,
      decimalMark,
      dateOrder,
    })
    .partial(),
  /** Rows that share the reference `A` become `A/1`, `A/2`. Grouped, they also travel together or not at all. */
  repeatedReferences: z.enum(['orderLines', 'groupedOrderLines']),
  /** Quantities that the sheet has no column for, and that are to count as 0. */
  missingAsZero: z.array(z.enum(['weightKg', 'volumeM3'])),
};

/** What is about one file only. Rows are numbered as the sheet shows them. */
const thisFileOnly = {
  sheet: z.string(),
  /** The first row of the headings. 0: there are none, and `columns` says what is what. */
  headerRow: z.number().int().min(0),
  encoding: z.enum(Object.keys(ENCODINGS) as Encoding[]),
  /** Text to read in place of a cell's own, by address: `{ "C7": "12.5" }`. */
  cells: z.record(z.string().regex(/^[A-Z]{1,3}[1-9]\d{0,6}$/, 'must be a cell address, such as C7'), z.string()),
  skipRows: z.array(row),
  /** Rows to read although they look like totals or notes. */
  keepRows: z.array(row),
  /** What to do with rows that the workbook hides. */
  hiddenRows: z.enum(['read', 'skip']),
};

export const correctionsSchema = z.strictObject({ ...remembered, ...thisFileOnly }).partial();

/** What a person says about a file, over what the reader makes of it. It is plain JSON. */
export type Corrections = z.infer<typeof correctionsSchema>;
export type ColumnCorrection = z.infer<typeof columnCorrection>;

/** The part that is worth keeping for the next file with the same `signature`. */
export function rememberedCorrections(corrections: Corrections): Corrections {
  return Object.fromEntries(Object.entries(corrections).filter(([key]) => key in remembered));
}

/** `later` on top of `earlier`, key by key. This is how an answer is applied. Lists are joined. */
export function mergeCorrections(earlier: Corrections, later: Corrections): Corrections {
  return merged(earlier, later) as Corrections;
}

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  if (!(earlier instanceof Object && later instanceof Object)) return later ?? earlier;
  const entries = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) entries.set(key, merged(entries.get(key), value));
  return Object.fromEntries(entries);
}
