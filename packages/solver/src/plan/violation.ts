/** Later releases may add values. */
export type Rule =
  | 'UNKNOWN_VEHICLE'
  | 'UNKNOWN_UNIT'
  | 'REPEATED_UNIT'
  | 'EMPTY_LOAD'
  | 'UNKNOWN_SHIPMENT'
  | 'REPEATED_SHIPMENT'
  | 'PIECES'
  | 'WEIGHT'
  | 'VOLUME'
  | 'LOADING_METRES'
  | 'MINIMUM_LOAD'
  | 'DESTINATIONS'
  | 'FEATURE'
  | 'SIZE'
  | 'CONFLICT'
  | 'SPLIT'
  | 'MUST_LOAD'
  | 'PIN'
  | 'GROUP';

/** A rule that a plan breaks. */
export interface Violation {
  rule: Rule;
  /** A sentence for a planner. */
  message: string;
  /** Ids of the shipments concerned. */
  shipments: string[];
  vehicle?: string;
  unit?: number;
}
