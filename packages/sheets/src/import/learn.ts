import { type Corrections, mergeCorrections, rememberedCorrections } from '../corrections.ts';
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
import type { Recalled } from './recall.ts';

/** The layout after a file that the person has added their `own` corrections to. Null: there is nothing to keep. */
export function learn(earlier: Layout, own: Corrections, { reading, holding }: Recalled, read: Read): Layout | null {
  const taught = lessonsIn(own, reading);
  const { columns, headings, ...general } = rememberedCorrections(own);
  // What the file shows of an aspect is seen with only those before it settled, which is how `recall` looks.
  const lessons: Lesson[] = [];
  for (const aspect of ASPECTS)
    for (const lesson of taught.filter((candidate) => candidate.aspect === aspect)) {
      const settled = correctionsOf([...holding, ...lessons].filter((other) => bearsOn(other, aspect)));
      const plain = read({ ...own, headings: undefined, columns: settled.columns });
      lessons.push({ ...lesson, shown: shownBy(columnOf(plain, lesson.letter), aspect) });
    }
  const layout = {
    lessons: [...earlier.lessons.filter((lesson) => !isOverruled(lesson, taught)), ...lessons],
    general: mergeCorrections(earlier.general, general),
  };
  return layout.lessons.length + Object.keys(layout.general).length > 0 ? layout : null;
}
