import { z } from 'zod';
import { type ColumnCorrection, type Corrections, correctionsSchema, mergeCorrections } from '../corrections.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import type { SheetColumn, TableReading } from '../reading.ts';
import { matchCorrections } from '../table/match-corrections.ts';
import type { NamedReading } from '../table/report.ts';

/** Each may let a file show the later ones: a basis is cross-checked from figures, once those can be read. */
export const ASPECTS = ['field', 'dateOrder', 'decimalMark', 'unit', 'basis'] as const;
export type Aspect = (typeof ASPECTS)[number];

const showingSchema = z.object({ value: z.string(), assumed: z.boolean(), grounds: z.string() }).nullable();
const lessonSchema = z.object({
  letter: z.string(),
  aspect: z.enum(ASPECTS),
  value: z.string(),
  /** With a basis: the column that a figure per piece is multiplied by. */
  times: z.string().optional(),
  /** What the corrected file showed by itself. */
  shown: showingSchema,
});
const layoutSchema = z
  .object({ lessons: z.array(lessonSchema), general: correctionsSchema })
  .refine(({ lessons }) => correctionsSchema.safeParse(correctionsOf(lessons)).success);

/** What a file makes of one aspect of a column. Null: it does not say. */
export type Showing = z.infer<typeof showingSchema>;
/** One correction to one column. */
export type Lesson = z.infer<typeof lessonSchema>;
/** What a team corrected in files with the same headings. `general` holds what is about no single column. */
export type Layout = z.infer<typeof layoutSchema>;

export type Read<Reading extends TableReading = TableReading> = (corrections: Corrections) => Reading;

/** One that this release cannot read counts as none, and the planner is asked again. */
export const parseLayout = (stored: unknown): Layout =>
  layoutSchema.safeParse(stored).data ?? { lessons: [], general: {} };

export function correctionsOf(lessons: Omit<Lesson, 'shown'>[]): Corrections {
  return lessons.reduce<Corrections>(
    (all, { letter, aspect, value, times }) =>
      mergeCorrections(all, { columns: { [letter]: { [aspect]: value, ...(times && { times }) } } }),
    {},
  );
}

/** The other way round. */
export function lessonsIn(corrections: Corrections, { columnNames }: NamedReading): Omit<Lesson, 'shown'>[] {
  const correctionTo = matchCorrections(corrections);
  return Object.entries(columnNames).flatMap(([letter, names]) => {
    const { times, ...said }: ColumnCorrection = correctionTo(letter, names) ?? {};
    if (times) said.basis ??= 'piece';
    return ASPECTS.flatMap((aspect) => {
      const value = said[aspect];
      return value ? { letter, aspect, value, times: aspect === 'basis' ? times : undefined } : [];
    });
  });
}

export const columnOf = ({ columns }: TableReading, letter: string): SheetColumn | undefined =>
  columns.find((column) => column.letter === letter);

export function shownBy(column: SheetColumn | undefined, aspect: Aspect): Showing {
  const value = column?.[aspect];
  if (!value) return null;
  // The same basis on other grounds, such as a total that adds up, is news. Only the kind of grounds counts.
  const grounds = aspect === 'basis' ? (column.basisReason ?? '').replace(/[^\p{L}]/gu, '') : '';
  return { value, assumed: aspect === 'unit' && column.unitAssumed, grounds };
}

/** Whether one of the person's own corrections takes the lesson's place. A column put to another use starts afresh. */
export const isOverruled = (lesson: Lesson, own: Omit<Lesson, 'shown'>[]): boolean =>
  own.some(({ letter, aspect }) => letter === lesson.letter && (aspect === lesson.aspect || aspect === 'field'));

/** Reading a column as this, or no longer, changes no figure and no reference. */
export const isText = (field = 'ignore'): boolean =>
  field === 'ignore' || (field !== 'id' && FIELDS[field as Field]?.kind === 'text');

/** Whether settling one aspect can change what a file shows of a later one. If not, a reading is saved. */
export function bearsOn({ aspect, value, shown }: Lesson, later: Aspect): boolean {
  if (aspect === 'dateOrder' || ASPECTS.indexOf(aspect) >= ASPECTS.indexOf(later)) return false;
  return aspect !== 'field' || !isText(value) || !isText(shown?.value);
}
