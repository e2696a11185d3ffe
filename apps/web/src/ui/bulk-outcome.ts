import { counted, decimal } from '../format/figures.ts';

export interface BulkOutcome {
  selectedCount: number;
  changedCount: number;
}

/** "Cancelled 12 shipments.", and why any others were passed over. */
export function outcomeOf(
  { selectedCount, changedCount }: BulkOutcome,
  verb: string,
  noun: string,
  why: string,
): string {
  const rest = selectedCount - changedCount;
  return `${verb} ${counted(changedCount, noun)}.${rest > 0 ? ` Passed over ${decimal(rest)}: ${why}.` : ''}`;
}
