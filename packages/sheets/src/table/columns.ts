import type { ColumnCorrection, Corrections } from '../corrections.ts';
import { FIELDS, type Field } from '../fields/catalogue.ts';
import { letterOf } from '../files/grid.ts';
import { isCanonical, type Meaning, SIDES } from '../headings/meaning.ts';
import { Phrase } from '../headings/phrase.ts';
import { isPlainHeading, isPlainSheet } from '../headings/plain-heading.ts';
import { scopeOf } from '../headings/shipment-heading.ts';
import { quoted, shortened } from '../wording.ts';
import { matchCorrections, nameOf, namesOf } from './match-corrections.ts';
import type { Report } from './report.ts';
import type { Column, ListVocabulary, Row } from './table.ts';

const SAMPLES = 4;
/** Above any rank that words earn. */
export const CANONICAL_RANK = 50;
export const CORRECTED_RANK = 100;

/** Every column with a heading or a cell. `main` is the row of the headings that says most. */
export function columnsOf(
  headings: string[][],
  main: number,
  body: Row[],
  kind: ListVocabulary,
  corrections: Corrections,
  report: Report,
): Column[] {
  const samples: string[][] = headings.map(() => []);
  for (const { cells } of body)
    for (let index = 0; index < cells.length; index++) {
      samples[index] ??= [];
      if (cells[index] && samples[index].length < SAMPLES) samples[index].push(shortened(cells[index]));
    }
  const unused = new Map(Object.keys(corrections.headings ?? {}).map((heading) => [nameOf(heading), heading]));
  const correctionTo = matchCorrections(corrections);

  const columns = samples.flatMap((cells, index): Column[] => {
    const texts = headings[index] ?? [];
    const heading = [...new Set(texts.filter(Boolean))].join(' ');
    if (!heading && cells.length === 0) return [];
    const letter = letterOf(index);
    const names = namesOf(heading, texts);
    report.columnNames[letter] = names;
    for (const name of names) unused.delete(name);
    const correction: ColumnCorrection = { ...correctionTo(letter, names) };
    // Where the rows say nothing together, as when one is in a language that is not known, one may do alone.
    const phrases = [heading, texts[main] ?? '', ...texts.toReversed()].map((text) => new Phrase(text));
    const blocked = phrases[0].has('other', 'cost', 'scale');
    const phrase = (blocked ? undefined : phrases.find(kind.interpret)) ?? phrases[0];
    const unread = { field: null, note: null, unit: null, unitAssumed: false, basis: null, basisReason: null };
    const shown = { letter, heading, samples: cells, ...unread, decimalMark: null, dateOrder: null };
    const column: Column = {
      index,
      heading,
      name: heading ? quoted(heading) : `column ${letter}`,
      phrase,
      correction,
      shown,
      series: [],
    };
    column.meaning = meaningOf(column, kind, report);
    return [column];
  });
  if (isPlainSheet(columns)) for (const column of columns) preferIfPlain(column);
  for (const heading of unused.values()) report.fail(`No column has the heading ${quoted(heading)}.`);
  return columns;
}

/** In a plain sheet, "Shipment" stays the reference beside a "Ref No.". Gross weight and cartons still beat their like. */
function preferIfPlain(column: Column): void {
  const { heading, meaning } = column;
  if (meaning && !FIELDS[meaning.field].hasBasis && meaning.field !== 'pieces' && isPlainHeading(heading))
    column.meaning = { ...meaning, rank: Math.max(meaning.rank, CANONICAL_RANK) };
}

function meaningOf(column: Column, kind: ListVocabulary, report: Report): Meaning | undefined {
  const { heading, phrase, correction, shown } = column;
  const read = kind.interpret(phrase);
  if (correction.field === undefined) {
    // "Pieces" is an everyday word, which cartons still beat.
    const isOwn = read && read.field !== 'pieces' && isCanonical(heading, read.field);
    return isOwn ? { ...read, rank: CANONICAL_RANK } : read;
  }
  shown.note = correction.field === 'ignore' ? 'Ignored, as you chose.' : null;
  if (correction.field === 'ignore') return undefined;
  const field: Field = correction.field;
  if (kind.fields[field])
    return { ...(read?.field === field ? read : { field, ...scopeOf(phrase), sides: SIDES }), rank: CORRECTED_RANK };
  report.fail(`A list of ${kind.plural} has no field "${field}".`, report.reading.headerRow, column);
  return undefined;
}
