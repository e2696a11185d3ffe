import type { Basis } from '../corrections.ts';
import type { Column, Row } from '../table/table.ts';
import type { Value } from '../table/take-column.ts';

export type Quantity = 'weightKg' | 'volumeM3' | 'loadingMetres';

/** One way to a line's weight, volume or loading metres. */
export interface Source {
  column: Column;
  /** As the sheet has it, before any multiplying. */
  read(row: Row): Value;
  /** Undefined while it is not known. */
  basis?: Basis;
  reason?: string;
  /** Its basis rests on custom or likelihood, which a warning must say. */
  isInferred?: boolean;
  /** For a figure per piece. Undefined: the sheet has no count. Null: not known which. */
  times?: Column | null;
  /** It is worked out from length, width and height. */
  isBox?: boolean;
}
