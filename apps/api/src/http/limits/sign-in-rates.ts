import { createHash } from 'node:crypto';
import { type Count, type Database, Tally } from '@loadwright/planning';
import { unlessSilent } from '../failures/database-outage.ts';
import { ADDRESS_HEADER } from './client-address.ts';
import { LIMITS, overLimit } from './limits.ts';

/** A call of one of better-auth's endpoints, by the path that it was routed to. */
interface Attempt {
  path: string;
  body?: { email?: unknown };
  headers?: Headers;
}

const MINUTE = 60;
const RATES = {
  authRequests: [new Tally('auth', MINUTE), 'sign-in requests a minute from one address'],
  signIns: [new Tally('sign-in', MINUTE), 'sign-ins a minute from one address'],
  signUps: [new Tally('sign-up', MINUTE), 'sign-ups a minute from one address'],
  passwordChecks: [new Tally('password', MINUTE), 'password changes a minute from one address'],
  wrongPasswords: [new Tally('wrong', 15 * MINUTE), 'wrong passwords in 15 minutes for this account from one address'],
  wrongPasswordsAnywhere: [new Tally('wrong-anywhere', 60 * MINUTE), 'wrong passwords an hour for this account'],
} satisfies Record<string, [tally: Tally, what: string]>;
type Rate = keyof typeof RATES;

const RATE_OF_PATH: Record<string, Rate | undefined> = {
  '/sign-in/email': 'signIns',
  '/sign-up/email': 'signUps',
  '/change-password': 'passwordChecks',
  '/verify-password': 'passwordChecks',
};
const [WRONG] = RATES.wrongPasswords;
const [WRONG_ANYWHERE] = RATES.wrongPasswordsAnywhere;
/** Where an account has signed in from. Guesses from elsewhere cannot lock its owner out of there. */
const FAMILIAR = new Tally('familiar', 90 * 24 * 60 * MINUTE);
const SWEEP_PAUSE_MS = 600_000;

/** Counts any request under `/api/auth`, and now and then clears out the counts that have lapsed. */
export function authRequestLimiter(db: Database): (address: string) => Promise<void> {
  let sweptAt = 0;
  return async (address) => {
    await unlessSilent(spend(db, 'authRequests', address));
    if (Date.now() - sweptAt < SWEEP_PAUSE_MS) return;
    sweptAt = Date.now();
    for (const tally of [FAMILIAR, ...Object.values(RATES).map(([tally]) => tally)]) await tally.forgetLapsed(db);
  };
}

/** Before a password is hashed. An address without an account is treated alike, so a refusal gives nothing away. */
export async function admitAttempt(db: Database, attempt: Attempt): Promise<void> {
  const rate = RATE_OF_PATH[attempt.path];
  if (!rate) return;
  const { address, account, accountAtAddress } = keysOf(attempt);
  await spend(db, rate, address);
  if (rate !== 'signIns') return;
  const wrong = await WRONG.read(db, accountAtAddress);
  enforce('wrongPasswords', { ...wrong, count: wrong.count + 1 });
  // Counted as wrong until it proves right, so that guesses sent at once cannot all slip under the limit.
  if (!(await isFamiliar(db, accountAtAddress))) await spend(db, 'wrongPasswordsAnywhere', account);
}

export async function recordAttempt(db: Database, attempt: Attempt, succeeded: boolean): Promise<void> {
  const rate = RATE_OF_PATH[attempt.path];
  if (rate !== 'signIns' && rate !== 'signUps') return;
  const { account, accountAtAddress } = keysOf(attempt);
  if (!succeeded) {
    if (rate === 'signIns') await WRONG.add(db, accountAtAddress);
    return;
  }
  if (rate === 'signIns' && !(await isFamiliar(db, accountAtAddress))) await WRONG_ANYWHERE.takeBack(db, account);
  // Forgotten first, so that its days count from now.
  for (const tally of [WRONG, FAMILIAR]) await tally.forget(db, accountAtAddress);
  await FAMILIAR.add(db, accountAtAddress);
}

export async function forgetWrongPasswords(db: Database, email: string): Promise<void> {
  for (const tally of [WRONG, WRONG_ANYWHERE]) await tally.forgetStartingWith(db, accountKey(email));
}

async function spend(db: Database, rate: Rate, key: string): Promise<void> {
  enforce(rate, await RATES[rate][0].add(db, key));
}

function enforce(rate: Rate, { count, secondsLeft }: Count): void {
  if (count <= LIMITS[rate]) return;
  const wait = secondsLeft <= MINUTE ? 'a minute' : `${Math.ceil(secondsLeft / MINUTE)} minutes`;
  const sentence = (most: string): string => `The limit of ${most} ${RATES[rate][1]} is reached. Try again in ${wait}.`;
  throw overLimit(rate, sentence, { status: 429, retryAfterSeconds: secondsLeft });
}

const isFamiliar = async (db: Database, key: string): Promise<boolean> => (await FAMILIAR.read(db, key)).count > 0;

/** Hashed, because people type their password into the wrong box. */
const accountKey = (email: string): string =>
  createHash('sha256').update(email.trim().toLowerCase()).digest('base64url');

function keysOf({ body, headers }: Attempt): Record<'address' | 'account' | 'accountAtAddress', string> {
  const address = headers?.get(ADDRESS_HEADER) ?? '';
  const account = accountKey(typeof body?.email === 'string' ? body.email : '');
  return { address, account, accountAtAddress: `${account}|${address}` };
}
