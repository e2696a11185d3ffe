import { countsWhat, isCanonical, isPackaging } from '../headings/meaning.ts';
import { columnsFor, type SortedTable } from '../table/table.ts';
import { type Counts, multiplierFor } from './counts.ts';
import { byDensity, byOtherColumn, byTotals, countAt, type Finding } from './cross-check.ts';
import type { Source } from './source.ts';

function decide(source: Source, counts: Counts, finding: Finding | undefined): void {
  if (!finding) return;
  const byHeading = multiplierFor(source.column, counts);
  const times = source.column.correction.times ? byHeading : (finding.times ?? byHeading);
  Object.assign(source, finding, { times: finding.basis === 'piece' ? times : undefined });
}

/** Settles the basis of the columns of one quantity, as far as a person, their headings or their figures say. */
export function basisFromEvidence(table: SortedTable, sources: Source[], counts: Counts): void {
  for (const source of sources) if (!source.basis) decide(source, counts, stated(table, source, counts));
  for (const source of sources) {
    const others = sources.filter((other) => other !== source);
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
    const isLoose = totalled?.basis === 'line' && countsWhat(counts.pieces) === 'goods';
    const basis = table.corrections.defaults?.basis;
    if (basis && (!compared || compared.isInferred)) decide(source, counts, { basis, reason: 'You said so.' });
    else if (clash) source.reason = 'The other columns and the total disagree.';
    else decide(source, counts, compared ?? (totalled && { ...totalled, isInferred: isLoose }));
  }
}

function stated({ corrections, entries }: SortedTable, { column }: Source, { pieces }: Counts): Finding | undefined {
  const { correction, meaning, heading } = column;
  if (correction.basis) return { basis: correction.basis, reason: 'You said so.' };
  if (meaning?.basis) return { basis: meaning.basis, reason: 'Its heading says so.' };
  if (!pieces || entries.every((row) => countAt(pieces, row) === 1))
    return { basis: 'line', reason: 'Every line is one piece.' };
  if (corrections.defaults?.basis) return undefined;
  // The format gives this heading its meaning, but beside "qty" people use it for one piece as often.
  const isOwn =
    meaning &&
    isCanonical(heading, meaning.field) &&
    (countsWhat(pieces) !== 'goods' || meaning.field === 'loadingMetres');
  return isOwn ? { basis: 'line', reason: 'This heading always means the whole line.' } : undefined;
}

/** For the columns that are read: settles what is left by the other quantity, or by custom. */
export function basisFromCustom(
  table: SortedTable,
  counts: Counts,
  weight?: Source,
  volume?: Source,
  floor?: Source,
): void {
  const { pieces } = counts;
  if (!pieces) return;
  const isOpen = (source?: Source): source is Source => source !== undefined && !source.basis && !source.reason;
  const isConsignmentList =
    floor !== undefined || columnsFor(table, 'id').some(({ meaning }) => meaning?.variant === 'consignment');
  const isPerPiece = (source?: Source): boolean => source?.basis === 'piece' && !source.isBox;
  const handled = countsWhat(pieces) === 'piece' || isPackaging(countsWhat(pieces));
  for (const [source, other] of [
    [weight, volume],
    [volume, weight],
  ]) {
    if (isOpen(source) && other) decide(source, counts, byDensity(table, source, other, pieces));
    if (!isOpen(source) || !handled || isPerPiece(other)) continue;
    const line = (reason: string, isInferred = true): void =>
      decide(source, counts, { basis: 'line', reason, isInferred });
    if (other?.basis === 'line') line(`${other.column.name} is for the whole line too.`, other.isInferred === true);
    else if (countsWhat(pieces) === 'piece')
      line(`Beside ${pieces.name}, figures are for the whole line unless they say otherwise.`);
    else if (isConsignmentList) line("A forwarder's list gives figures for the whole consignment.");
  }
  if (isOpen(floor) && !isPerPiece(weight))
    decide(floor, counts, { basis: 'line', reason: 'Loading metres are given for the whole line.' });
}

/** Shows the basis of a column that is read, and asks for what is not known. */
export function reportBasis({ report }: SortedTable, source: Source, { pieces, all }: Counts): void {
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
    const message = `Beside ${pieces.name}, ${column.name} could be for one piece or for the whole line. Which is it?`;
    report.ask('basis', [column], { message, answers: [...(own ? [own] : all).map(perPiece(Boolean(own))), perLine] });
  } else if (times === null) {
    const message = `${column.name} is for one piece, but it is not clear which column counts those pieces.`;
    report.ask('basis', [column], { topic: 'times', message, answers: [...all.map(perPiece(false)), perLine] });
  } else if (source.isInferred) {
    const taken = basis === 'piece' ? `one piece, and multiplied by ${times?.name}` : 'the whole line';
    report.warnOfColumn(column, `${column.name} was taken to be for ${taken}. ${reason}`);
  } else if (basis === 'piece' && !times && !isBox)
    report.warnOfColumn(
      column,
      `${column.name} is for one piece, but no column counts them, so each row was taken as one piece.`,
    );
}
