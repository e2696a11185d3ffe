import type { Enum } from '../api/graphql.ts';

export const REASONS: Record<Enum<'LeftBehindReason'>, string> = {
  NO_ROOM: 'No room',
  DID_NOT_LEAVE: 'Stayed at the dock',
  TOO_HEAVY: 'Too heavy',
  TOO_BULKY: 'Too bulky',
  TOO_LONG: 'Too long',
  NO_FEATURE: 'No suitable vehicle',
  CONFLICT: 'May not share a load',
  GROUP: 'No room for its group',
  MINIMUM_LOAD: 'Below a minimum load',
  DESTINATIONS: 'Too many stops',
  NOT_PLACED: 'Left out',
};
