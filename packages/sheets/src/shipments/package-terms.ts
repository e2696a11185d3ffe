import type { Draft } from '../table/read-entries.ts';
import type { Report } from '../table/report.ts';
import { quoted } from '../wording.ts';

const NAMES = ['destination', 'customer', 'group'] as const;

/** A package is as urgent as its most urgent article, is ready with its last, and has the first of their names. */
export function joinTerms(report: Report, head: Draft, rest: Draft[]): void {
  const { values } = head;
  for (const { values: article, row } of rest) {
    if (article.priority !== undefined)
      values.priority = Math.max(Number(values.priority ?? 0), Number(article.priority));

    const days = (field: 'readyDate' | 'dueDate'): string[] =>
      [values[field], article[field]].filter((day) => typeof day === 'string').sort();
    const [readyDate, dueDate] = [days('readyDate').at(-1), days('dueDate').at(0)];
    if (!readyDate || !dueDate || readyDate <= dueDate)
      Object.assign(values, readyDate && { readyDate }, dueDate && { dueDate });
    else
      report.warnOfRow(
        'have dates that their package cannot meet',
        `With this row's dates, its package would be due on ${dueDate} and not ready until ${readyDate}. They were left out.`,
        row.row,
      );

    for (const field of NAMES.filter((name) => article[name] !== undefined)) {
      values[field] ??= article[field];
      if (values[field] !== article[field])
        report.warnOfRow(
          `name another ${field} than their package`,
          `This row's ${field} is ${quoted(`${article[field]}`)}, but its package's is ${quoted(`${values[field]}`)}, which was kept.`,
          row.row,
        );
    }
  }
}
