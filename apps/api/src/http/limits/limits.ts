import { RequestFailure } from '../failures/failure.ts';

const KB = 1024;
const MB = 1024 * KB;

/** SECURITY.md states these, and a test holds it to them. */
export const LIMITS = {
  bodyBytes: 32 * MB,
  strangerBodyBytes: 64 * KB,
  signInBodyBytes: 64 * KB,
  socketMessageBytes: MB,
  socketOperations: 100,
};

export type LimitName = keyof typeof LIMITS;

/** `sentence` gets the limit's value, written out. */
export function overLimit(limit: LimitName, status: number, sentence: (most: string) => string): RequestFailure {
  const maximum = LIMITS[limit];
  const message = sentence(maximum.toLocaleString('en'));
  return new RequestFailure({ status, code: 'LIMIT_EXCEEDED', message, details: { limit, maximum } });
}
