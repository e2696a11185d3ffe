import type { Corrections, SheetQuestion, TableReading } from '@loadwright/sheets';
import { BASES, MARKS, ORDERS, QUANTITIES } from './corrections-from-flags.ts';

const wordFor = (words: Record<string, string>, value: string | undefined): string | undefined =>
  Object.keys(words).find((word) => words[word] === value);

/** The flags that make a correction. Where a flag for the whole sheet would do, it is the one named. */
function flagsOf({ columns = {}, defaults, ...rest }: Corrections, columnFlag: string): string {
  const ofColumns = Object.entries(columns).map(([letter, { field, unit, basis, times, decimalMark, dateOrder }]) => {
    const [per, mark, order] = [wordFor(BASES, basis), wordFor(MARKS, decimalMark), wordFor(ORDERS, dateOrder)];
    const wide =
      (per && !times && `--${per}`) || (mark && `--decimal-mark ${mark}`) || (order && `--date-order ${order}`);
    if (wide && columnFlag === '--column') return wide;
    return `${columnFlag} ${letter}=${field ?? unit ?? (times ? `times-${times}` : (per ?? mark ?? order))}`;
  });
  return [
    ...ofColumns,
    defaults?.ton && `--ton ${defaults.ton}`,
    rest.hiddenRows && `--hidden-rows ${rest.hiddenRows}`,
    rest.repeatedReferences && (rest.repeatedReferences === 'orderLines' ? '--order-lines' : '--grouped-order-lines'),
    ...(rest.missingAsZero ?? []).map((field) => `--without ${wordFor(QUANTITIES, field)}`),
  ]
    .filter(Boolean)
    .join(' ');
}

export interface FlaggedQuestion extends SheetQuestion {
  answers: (SheetQuestion['answers'][number] & { flags: string })[];
}

export type Flagged<Reading> = Omit<Reading, 'questions'> & { questions: FlaggedQuestion[] };

/** Gives each answer its flags, and names them in the question's error. */
export function withFlags<Reading extends TableReading>(reading: Reading, columnFlag = '--column'): Flagged<Reading> {
  const questions = reading.questions.map((question) => ({
    ...question,
    answers: question.answers.map((answer) => {
      // A heading that says "per carton" is overruled only by a flag for its own column.
      const isOverruled =
        question.id.startsWith('basis:times') && !answer.correction.columns?.[question.letters[0]]?.times;
      return {
        ...answer,
        flags: isOverruled ? `${columnFlag} ${question.letters[0]}=per-line` : flagsOf(answer.correction, columnFlag),
      };
    }),
  }));
  const errors = reading.errors.map((error) => {
    const question = error.question && questions.find(({ id }) => id === error.question);
    return question ? { ...error, message: `${error.message} ${howToAnswer(question)}` } : error;
  });
  return { ...reading, errors, questions };
}

export const howToAnswer = ({ answers }: FlaggedQuestion): string =>
  `Answer with ${answers.map(({ flags }) => flags).join(' or ')}.`;
