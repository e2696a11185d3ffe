import { isAmount } from '../cells/read-amount.ts';
import type { Field } from '../fields/catalogue.ts';
import { countsWhat, isCanonical } from '../headings/meaning.ts';
import { Phrase } from '../headings/phrase.ts';
import { isPlainSheet } from '../headings/plain-heading.ts';
import type { SortedTable } from '../table/table.ts';
import { type Counts, multiplierFor } from './counts.ts';
import { byOtherColumn, byTotals, countAt, type Finding } from './cross-check.ts';
import { isTooSmallForLine } from './likelihood.ts';
import type { Source } from './source.ts';

export function decide(source: Source, counts: Counts, finding: Finding | undefined): void {
  if (!finding) return;
  const byHeading = multiplierFor(source.column, counts);
  const times = source.column.correction.times ? byHeading : (finding.times ?? byHeading);
  Object.assign(source, finding, { times: finding.basis === 'piece' ? times : undefined });
}

/** Settles the basis of the columns of one quantity, as far as a person, their headings or their figures say. */
export function basisFromEvidence(table: SortedTable, sources: Source[], counts: Counts): void {
  for (const source of sources) if (!source.basis) decide(source, counts, stated(table, source, counts));
  for (const source of sources) {
    const others = sources.filter((other) => other !== source && !mayBeOfLine(table, other, counts));
    const compare = (): Finding | undefined =>
      others.map((other) => byOtherColumn(table, source, other, counts)).find(Boolean);
    if (source.basis && source.times === null && !source.isBox) {
      const found = compare() ?? byTotals(table, source, counts);
      if (found?.basis === 'piece' && found.times) source.times = found.times;
    }
    if (source.basis) continue;
    const [compared, totalled] = [compare(), byTotals(table, source, counts)];
    // Figures per piece are often summed too, and dimensions may be those of the whole line. Neither outweighs the other.
    const clash = compared?.isInferred && totalled && totalled.basis !== compared.basis;
    const isDoubted =
      !compared && totalled?.basis === 'line' && counts.pieces && isTooSmallForLine(table, source, counts.pieces);
    const isLoose = totalled?.basis === 'line' && countsWhat(counts.pieces) === 'goods';
    const basis = table.corrections.defaults?.basis;
    if (basis && (!compared || compared.isInferred)) decide(source, counts, { basis, reason: 'You said so.' });
    else if (clash || isDoubted) source.reason = 'The figures and their total disagree.';
    else decide(source, counts, compared ?? (totalled && { ...totalled, isInferred: isLoose }));
  }
}

/** In a plain sheet, the "Dimensions" beside 24 "pieces" are as often those of the pallet that holds them. */
const mayBeOfLine = ({ columns }: SortedTable, { isBox, column }: Source, { pieces }: Counts): boolean =>
  isBox === true &&
  column.meaning?.field === 'dimensions' &&
  !countsWhat(column) &&
  countsWhat(pieces) === 'piece' &&
  isPlainSheet(columns);

/** As in "Weights and volumes are per piece". */
const saysPerPiece = (note: Phrase, field: Field | undefined): boolean =>
  field !== 'loadingMetres' &&
  note.has(field === 'weightKg' ? 'weight' : 'volume') &&
  note.has('per') &&
  note.saysOnly(['weight', 'volume', 'size', 'per', 'piece', 'each', 'carton', 'package', 'pallet'], { orUnits: true });

function stated(
  { corrections, entries, above }: SortedTable,
  { column }: Source,
  { pieces }: Counts,
): Finding | undefined {
  const { correction, meaning, heading } = column;
  if (correction.basis) return { basis: correction.basis, reason: 'You said so.' };
  if (meaning?.basis) return { basis: meaning.basis, reason: 'Its heading says so.' };
  const amounts = entries.map(({ at }) => column.series[0][at]).filter(isAmount);
  if (amounts.length > 0 && amounts.every(({ isEach }) => isEach))
    return { basis: 'piece', reason: 'Its cells say so.' };
  if (!pieces || entries.every((row) => countAt(pieces, row) === 1))
    return { basis: 'line', reason: 'Every line is one piece.' };
  if (corrections.defaults?.basis) return undefined;
  if (above.some(({ cells }) => cells.some((cell) => saysPerPiece(new Phrase(cell), meaning?.field))))
    return { basis: 'piece', reason: 'A note above the table says so.', isInferred: true };
  // The format gives this heading its meaning, but beside "qty" people use it for one piece as often.
  const isOwn =
    meaning &&
    isCanonical(heading, meaning.field) &&
    (countsWhat(pieces) !== 'goods' || meaning.field === 'loadingMetres');
  return isOwn ? { basis: 'line', reason: 'This heading always means the whole line.' } : undefined;
}

/** Shows the basis of a column that is read, and asks for what is not known. */
export function reportBasis({ report, updates }: SortedTable, source: Source, { pieces, all }: Counts): void {
  const { column, basis, reason, times, isBox } = source;
  const { letter } = column.shown;
  if (!isBox) Object.assign(column.shown, { basis: basis ?? null, basisReason: (basis && reason) ?? null });
  const perLine = { label: 'For the whole line', correction: { columns: { [letter]: { basis: 'line' as const } } } };
  const perPiece = (isOnly: boolean) => (count: (typeof all)[number]) => ({
    label: `For one piece: multiply by ${count.name}`,
    correction: { columns: { [letter]: { basis: 'piece' as const, ...(!isOnly && { times: count.shown.letter }) } } },
  });
  if (!basis && pieces) {
    const own = multiplierFor(column, { pieces, all });
    const message = `Beside ${pieces.name}, ${isBox ? `the size that starts under ${column.name}` : column.name} could be for one piece or for the whole line. Which is it?`;
    report.ask('basis', [column], {
      topic: isBox ? 'size' : undefined,
      message,
      answers: [...(own ? [own] : all).map(perPiece(Boolean(own))), perLine],
    });
  } else if (times === null) {
    const message = `${column.name} is for one piece, but it is not clear which column counts those pieces.`;
    report.ask('basis', [column], { topic: 'times', message, answers: [...all.map(perPiece(false)), perLine] });
  } else if (source.isInferred) {
    const taken = basis === 'piece' ? `one piece, and multiplied by ${times?.name}` : 'the whole line';
    report.warnOfColumn(column, `${column.name} was taken to be for ${taken}. ${reason}`);
  } else if (basis === 'piece' && !times && !isBox)
    report.warnOfColumn(
      column,
      `${column.name} is for one piece, but no column counts them, so ${updates ? 'it is multiplied by the pieces that are stored. A new shipment is' : 'each row was taken as'} one piece.`,
    );
}
