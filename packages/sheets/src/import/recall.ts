import { isDeepStrictEqual } from 'node:util';
import { type Corrections, mergeCorrections } from '../corrections.ts';
import { FIELDS, type Field, VEHICLE_FIELDS } from '../fields/catalogue.ts';
import type { Unit } from '../fields/units.ts';
import { isCanonical } from '../headings/meaning.ts';
import type { QuestionKind, SheetColumn, TableReading } from '../reading.ts';
import type { NamedReading } from '../table/report.ts';
import { describeGeneral, describeLesson } from './describe-layout.ts';
import {
  ASPECTS,
  bearsOn,
  columnOf,
  correctionsOf,
  isOverruled,
  isText,
  type Layout,
  type Lesson,
  lessonsIn,
  type Read,
  shownBy,
} from './layout.ts';
import type { Recollection } from './upload.ts';

export interface Recalled<Reading extends NamedReading = NamedReading> {
  reading: Reading;
  /** The remembered lessons that were applied. */
  holding: Lesson[];
  remembered: Recollection[];
}

/**
 * Reads a file with what was remembered for its headings; `first` is its reading without. A lesson holds where the
 * file does not say, or says just what the corrected file did. Where it shows something new, the file wins,
 * as a canonical heading always does.
 */
export function recall<Reading extends NamedReading>(
  layout: Layout,
  own: Corrections,
  first: Reading,
  read: Read<Reading>,
): Recalled<Reading> {
  const taught = lessonsIn(own, first);
  const remembered: Recollection[] = [];
  const holding: Lesson[] = [];
  const readWith = (lessons: Lesson[]): Reading => read(mergeCorrections(correctionsOf(lessons), own));

  for (const aspect of ASPECTS)
    for (const lesson of layout.lessons) {
      if (lesson.aspect !== aspect || isOverruled(lesson, taught)) continue;
      const column = columnOf(readWith(holding.filter((earlier) => bearsOn(earlier, aspect))), lesson.letter);
      if (!column || (aspect !== 'field' && !column.field)) continue;
      if (aspect === 'unit' && !FIELDS[column.field as Field].units.includes(lesson.value as Unit)) continue;
      const shown = shownBy(column, aspect);
      if (shown?.value === lesson.value && !shown.assumed) continue;
      const overrules = shown !== null && shown.value !== lesson.value;
      const canonical = first.columns.find(
        (other) =>
          hasOwnHeading(other) &&
          (other.letter === lesson.letter ? overrules : aspect === 'field' && other.field === lesson.value),
      );
      const holds = !canonical && (!overrules || isDeepStrictEqual(shown, lesson.shown));
      const isOfText = aspect === 'field' && isText(lesson.value) && isText(shown?.value);
      remembered.push({
        message: describeLesson(lesson, column, shown, holds, canonical),
        applied: holds,
        serious: holds && (aspect === 'basis' || (overrules && !shown.assumed && !isOfText)),
      });
      if (holds) holding.push({ ...lesson, shown });
    }

  const taughtReading = readWith(holding);
  const { basis, ...defaults } = layout.general.defaults ?? {};
  // Column by column, because as a default it would overrule a canonical heading too.
  for (const column of basis ? withOpenBasis(taughtReading) : []) {
    const lesson: Lesson = { letter: column.letter, aspect: 'basis', value: `${basis}`, shown: null };
    remembered.push({ message: describeLesson(lesson, column, null, true), applied: true, serious: true });
    holding.push(lesson);
  }
  const general = stillOpen({ ...layout.general, defaults }, taughtReading);
  remembered.push(...describeGeneral(general).map((message) => ({ message, applied: true, serious: false })));
  const applied = mergeCorrections(mergeCorrections(general, correctionsOf(holding)), own);
  return { reading: read(applied), holding, remembered };
}

/** As exports and templates write it. "Customer" and "Reference", with a capital, are anybody's words. */
function hasOwnHeading({ heading, field }: SheetColumn): boolean {
  if (!field) return false;
  if (FIELDS[field].measure) return isCanonical(heading, field);
  return heading === FIELDS[field].heading || (field === 'id' && heading === VEHICLE_FIELDS.id.heading);
}

const withOpenBasis = ({ columns, questions }: TableReading): SheetColumn[] =>
  columns.filter(({ letter }) => questions.some(({ id }) => id === `basis:${letter}`));

/** What is about no single column only ever settles a question or an assumption. */
function stillOpen(
  { defaults = {}, repeatedReferences, missingAsZero }: Corrections,
  reading: TableReading,
): Corrections {
  const isAsked = (kind: QuestionKind): boolean => reading.questions.some((question) => question.kind === kind);
  const isAssumed = reading.columns.some(({ unitAssumed }) => unitAssumed);
  // The other line of an order may be among the rows that are skipped.
  const mayRepeat =
    isAsked('repeatedReferences') ||
    reading.skippedRows.some(({ reason }) => reason === 'corrected' || reason === 'hidden');
  const open = Object.entries(defaults).filter(([key]) =>
    key === 'ton' || key.endsWith('Unit')
      ? isAsked('unit') || (isAssumed && key !== 'ton')
      : isAsked(key as QuestionKind),
  );
  return {
    ...(open.length > 0 && { defaults: Object.fromEntries(open) }),
    ...(repeatedReferences && mayRepeat && { repeatedReferences }),
    ...(missingAsZero && isAsked('missingQuantity') && { missingAsZero }),
  };
}
