import { type Corrections, mergeCorrections } from '../corrections.ts';
import { isPlainHeading, isPlainSheet } from '../headings/plain-heading.ts';
import { matchCorrections } from '../table/match-corrections.ts';
import type { NamedReading } from '../table/report.ts';
import { quoted } from '../wording.ts';

/** Another column may take the place of one that is left out, and fail in its turn. */
const MOST_READINGS = 4;

/** A CSV file with the plain headings is not held up by its other columns: one that cannot be read is left out. */
export function withoutFaultyExtras<Reading extends NamedReading>(
  read: (corrections: Corrections) => Reading,
  corrections: Corrections = {},
): Reading {
  let reading = read(corrections);
  const causes = new Map<string, string>();
  for (let readings = 1; readings < MOST_READINGS; readings++) {
    const faulty = faultyExtras(reading, corrections);
    if (faulty.length === 0) break;
    for (const [letter, cause] of faulty) causes.set(letter, cause);
    const ignored = [...causes.keys()].map((letter) => [letter, { field: 'ignore' }]);
    reading = read(mergeCorrections(corrections, { columns: Object.fromEntries(ignored) }));
  }
  for (const column of reading.columns.filter(({ letter }) => causes.has(letter))) {
    const cause = `${causes.get(column.letter)} To read it all the same, say which field it holds.`;
    column.note = cause;
    const message = `${quoted(column.heading)} was not read. ${cause}`;
    reading.warnings.push({ row: reading.headerRow, column: column.heading, message });
  }
  return reading;
}

/** Each with the first thing that is wrong with it. */
function faultyExtras(reading: NamedReading, corrections: Corrections): [letter: string, cause: string][] {
  const { format, columns, columnNames, errors, questions } = reading;
  if (format !== 'csv' || errors.length === 0 || !isPlainSheet(columns)) return [];
  // Figures that may be for one piece need their count.
  if (columns.some(({ basis }) => basis === 'piece') || questions.some(({ kind }) => kind === 'basis')) return [];
  const correctionTo = matchCorrections(corrections);
  // A slip in a typed cell must not cost the other rows that column.
  const typed = new Set(Object.keys(corrections.cells ?? {}).map((address) => address.replace(/\d/g, '')));
  return columns.flatMap(({ letter, heading, field }): [string, string][] => {
    const isChosen = correctionTo(letter, columnNames[letter]) !== undefined || typed.has(letter);
    // A gross weight that is faulty must not give way to a lesser one.
    if (!field || field === 'weightKg' || isChosen || isPlainHeading(heading)) return [];
    const error = errors.find(({ column }) => column === heading);
    return error ? [[letter, `${error.row ? `Row ${error.row}: ` : ''}${error.message}`]] : [];
  });
}
