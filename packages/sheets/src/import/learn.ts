import { type Corrections, mergeCorrections, rememberedCorrections } from '../corrections.ts';
import { bearsOn, columnOf, correctionsOf, isOverruled, type Layout, lessonsIn, type Read, shownBy } from './layout.ts';
import type { Recalled } from './recall.ts';

/** The layout after a file that the person has added their `own` corrections to. Null: there is nothing to keep. */
export function learn(earlier: Layout, own: Corrections, { reading, applied }: Recalled, read: Read): Layout | null {
  const taught = lessonsIn(own, reading.columns);
  const all = lessonsIn(applied, reading.columns);
  const { columns, headings, ...general } = rememberedCorrections(own);
  // What the file shows of an aspect is seen with only those before it settled, which is how `recall` looks.
  const lessons = taught.map((lesson) => {
    const settled = correctionsOf(all.filter((other) => bearsOn(other, lesson.aspect)));
    const plain = read({ ...own, headings: undefined, columns: settled.columns });
    return { ...lesson, shown: shownBy(columnOf(plain, lesson.letter), lesson.aspect) };
  });
  const layout = {
    lessons: [...earlier.lessons.filter((lesson) => !isOverruled(lesson, taught)), ...lessons],
    general: mergeCorrections(earlier.general, general),
  };
  return layout.lessons.length + Object.keys(layout.general).length > 0 ? layout : null;
}
