import { tidy } from '../cells/read-number.ts';
import { countsWhat, isPackaging } from '../headings/meaning.ts';
import type { Draft } from '../table/read-entries.ts';
import { type Column, cellOf, isCovered, type Row, type SortedTable } from '../table/table.ts';
import { shortened } from '../wording.ts';
import type { Counts } from './counts.ts';
import { joinTerms } from './package-terms.ts';
import type { Quantities } from './quantities.ts';

const ADDED = ['weightKg', 'volumeM3', 'loadingMetres', 'pieces'] as const;
const LISTS = ['categories', 'requires', 'conflictsWith'] as const;
const LONGEST_DESCRIPTION = 500;

/** Packing lists give each article a row, and say only once what the carton that they share weighs. */
export class SharedPackages {
  private readonly merged: Column[];
  private readonly ofPackage: Column[];
  private readonly goods?: Column;

  constructor({ pieces, all }: Counts, quantities: Quantities) {
    const mains = Object.values(quantities).flatMap(([main]) => main ?? []);
    const counted = pieces ? [pieces] : [];
    this.merged = [...counted, ...mains.filter(({ times }) => !times).map(({ column }) => column)];
    this.ofPackage = [...counted.filter(({ shown }) => shown.field === 'pieces'), ...mains.map(({ column }) => column)];
    this.goods = isPackaging(countsWhat(pieces)) ? all.find((count) => !isPackaging(countsWhat(count))) : undefined;
  }

  /** Its cells are merged with those above or, where the merging was lost, it counts goods but no package. */
  continues(row: Row): boolean {
    if (row.covered && this.merged.some((column) => isCovered(row, column))) return true;
    return (
      this.goods !== undefined &&
      cellOf(row, this.goods) !== '' &&
      this.ofPackage.every((column) => !cellOf(row, column))
    );
  }

  /** Whether such a row has figures of its own to add. */
  hasFigures(row: Row): boolean {
    return this.ofPackage.some((column) => cellOf(row, column));
  }
}

/** Makes one shipment of a row and those that continue it. Its description names them all. */
export function joinDrafts({ report }: SortedTable, head: Draft, rest: Draft[]): void {
  const { values } = head;
  for (const draft of rest) {
    head.waits ||= !draft.isSure;
    for (const field of ADDED)
      if (draft.values[field]) values[field] = tidy(Number(values[field] ?? 0) + Number(draft.values[field]));
    for (const field of LISTS)
      if (draft.values[field]) values[field] = [...new Set([values[field] ?? [], draft.values[field]].flat())];
    if (draft.values.mustLoad) values.mustLoad = true;
  }
  joinTerms(report, head, rest);
  const nameOf = ({ values: { description, id } }: Draft): unknown => description ?? id;
  const names = [...new Set([head, ...rest].flatMap((draft) => nameOf(draft) ?? []))];
  if (names.length > 1) values.description = shortened(names.join('; '), LONGEST_DESCRIPTION);
  const rows = `Rows ${head.row.row} to ${rest[rest.length - 1].row.row}`;
  const isMerged = rest.every(({ row }) => row.covered);
  report.warnOfRow(
    'start a shared package',
    `${rows} share their packaging, so they were read as one shipment and counted once.${isMerged ? '' : ' Only the first has packages and a weight; check that none is missing.'}`,
    head.row.row,
  );
}
