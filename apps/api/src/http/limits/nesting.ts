import type { RequestFailure } from '../failures/failure.ts';
import { LIMITS, overLimit } from './limits.ts';

/** Whatever reads a value does so by recursion, and a deep enough one would overflow the stack. */
export function nestsTooDeep(value: unknown, levelsLeft: number = LIMITS.nesting): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((entry) => nestsTooDeep(entry, levelsLeft - 1));
}

export const tooDeeplyNested = (): RequestFailure =>
  overLimit('nesting', (most) => `The request nests brackets deeper than the limit of ${most} levels.`);
