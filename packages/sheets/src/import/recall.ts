import { isDeepStrictEqual } from 'node:util';
import { type Corrections, mergeCorrections } from '../corrections.ts';
import type { QuestionKind, TableReading } from '../reading.ts';
import { describeGeneral, describeLesson } from './describe-layout.ts';
import {
  ASPECTS,
  bearsOn,
  columnOf,
  correctionsOf,
  isOverruled,
  type Layout,
  type Lesson,
  lessonsIn,
  type Read,
  shownBy,
} from './layout.ts';
import type { Recollection } from './upload.ts';

export interface Recalled<Reading extends TableReading = TableReading> {
  reading: Reading;
  /** The remembered lessons that were applied. */
  holding: Lesson[];
  remembered: Recollection[];
}

/**
 * Reads a file with what was remembered for its headings; `first` is its reading without. A lesson holds where the
 * file does not say, or says just what the corrected file did. Where it shows something new, the file wins.
 */
export function recall<Reading extends TableReading>(
  layout: Layout,
  own: Corrections,
  first: Reading,
  read: Read<Reading>,
): Recalled<Reading> {
  const taught = lessonsIn(own, first.columns);
  const remembered: Recollection[] = [];
  const holding: Lesson[] = [];
  const readWith = (lessons: Lesson[]): Reading => read(mergeCorrections(correctionsOf(lessons), own));

  for (const aspect of ASPECTS)
    for (const lesson of layout.lessons) {
      if (lesson.aspect !== aspect || isOverruled(lesson, taught)) continue;
      const column = columnOf(readWith(holding.filter((earlier) => bearsOn(earlier, aspect))), lesson.letter);
      if (!column || (aspect !== 'field' && !column.field)) continue;
      const shown = shownBy(column, aspect);
      if (shown?.value === lesson.value && !shown.assumed) continue;
      const holds = !shown || shown.value === lesson.value || isDeepStrictEqual(shown, lesson.shown);
      remembered.push({ message: describeLesson(lesson, column, shown, holds), applied: holds });
      if (holds) holding.push({ ...lesson, shown });
    }

  const general = stillOpen(layout.general, readWith(holding));
  remembered.push(...describeGeneral(general).map((message) => ({ message, applied: true })));
  const applied = mergeCorrections(mergeCorrections(general, correctionsOf(holding)), own);
  return { reading: read(applied), holding, remembered };
}

/** What is about no single column only ever settles a question or an assumption. */
function stillOpen(
  { defaults = {}, repeatedReferences, missingAsZero }: Corrections,
  reading: TableReading,
): Corrections {
  const isAsked = (kind: QuestionKind): boolean => reading.questions.some((question) => question.kind === kind);
  const isAssumed = reading.columns.some(({ unitAssumed }) => unitAssumed);
  const open = Object.entries(defaults).filter(([key]) =>
    key === 'ton' || key.endsWith('Unit')
      ? isAsked('unit') || (isAssumed && key !== 'ton')
      : isAsked(key as QuestionKind),
  );
  return {
    ...(open.length > 0 && { defaults: Object.fromEntries(open) }),
    ...(repeatedReferences && isAsked('repeatedReferences') && { repeatedReferences }),
    ...(missingAsZero && isAsked('missingQuantity') && { missingAsZero }),
  };
}
