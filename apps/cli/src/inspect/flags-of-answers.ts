import type { Corrections, SheetQuestion, TableReading } from '@loadwright/sheets';
import { BASES, MARKS, ORDERS, QUANTITIES } from './corrections-from-flags.ts';

const wordFor = (words: Record<string, string>, value: string | undefined): string | undefined =>
  Object.keys(words).find((word) => words[word] === value);

/** The flags that make a correction. Where a flag for the whole sheet would do, it is the one named. */
function flagsOf({ columns = {}, defaults, ...rest }: Corrections, columnFlag: string, mayBeWide: boolean): string {
  const ofColumns = Object.entries(columns).map(([letter, { field, unit, basis, times, decimalMark, dateOrder }]) => {
    const [per, mark, order] = [wordFor(BASES, basis), wordFor(MARKS, decimalMark), wordFor(ORDERS, dateOrder)];
    const wide =
      (per && !times && `--${per}`) || (mark && `--decimal-mark ${mark}`) || (order && `--date-order ${order}`);
    if (wide && mayBeWide) return wide;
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

/** A flag for the whole sheet overrules no heading and no size, but would overrule what was inferred with a warning. */
function isOfOneColumn({ kind, id }: SheetQuestion, { columns, warnings }: TableReading): boolean {
  const isInferred = columns.some(({ basis, heading }) => basis && warnings.some(({ column }) => column === heading));
  return kind === 'basis' && (/^basis:(times|size)/.test(id) || isInferred);
}

export interface FlaggedQuestion extends SheetQuestion {
  answers: (SheetQuestion['answers'][number] & { flags: string })[];
}

export type Flagged<Reading> = Omit<Reading, 'questions'> & { questions: FlaggedQuestion[] };

/** Gives each answer its flags, and names them in the question's error. */
export function withFlags<Reading extends TableReading>(reading: Reading, columnFlag = '--column'): Flagged<Reading> {
  const questions = reading.questions.map((question) => ({
    ...question,
    answers: question.answers.map((answer) => ({
      ...answer,
      flags: flagsOf(answer.correction, columnFlag, columnFlag === '--column' && !isOfOneColumn(question, reading)),
    })),
  }));
  const errors = reading.errors.map((error) => {
    const question = error.question && questions.find(({ id }) => id === error.question);
    return question ? { ...error, message: `${error.message} ${howToAnswer(question)}` } : error;
  });
  return { ...reading, errors, questions };
}

export const howToAnswer = ({ answers }: FlaggedQuestion): string =>
  `Answer with ${answers.map(({ flags }) => flags).join(' or ')}.`;
