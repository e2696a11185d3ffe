import { type Failure, RequestFailure } from '../failures/failure.ts';

const KB = 1024;
const MB = 1024 * KB;

/** SECURITY.md states these, and a test holds it to them. */
export const LIMITS = {
  bodyBytes: 32 * MB,
  strangerBodyBytes: 64 * KB,
  signInBodyBytes: 64 * KB,
  socketMessageBytes: MB,
  socketOperations: 100,
  nesting: 100,
  tokens: 100_000,
  fields: 2000,
  repeats: 50,
  aliases: 200,
  depth: 20,
  cost: 10_000_000,
  actualCost: 10_000_000,
  authRequests: 1200,
  signIns: 300,
  signUps: 600,
  passwordChecks: 60,
  wrongPasswords: 10,
  wrongPasswordsAnywhere: 100,
};

export type LimitName = keyof typeof LIMITS;

export const LIMIT_EXCEEDED = 'LIMIT_EXCEEDED';

/** `sentence` gets the limit's value, written out. */
export function overLimit(
  limit: LimitName,
  sentence: (most: string) => string,
  { status = 400, retryAfterSeconds }: Partial<Pick<Failure, 'status' | 'retryAfterSeconds'>> = {},
): RequestFailure {
  const maximum = LIMITS[limit];
  const message = sentence(maximum.toLocaleString('en'));
  return new RequestFailure({ status, code: LIMIT_EXCEEDED, message, details: { limit, maximum }, retryAfterSeconds });
}
