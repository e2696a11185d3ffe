import type { Request } from 'express';
import { RequestFailure } from './failures/failure.ts';

/** Postgres stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
/** A password is only ever hashed, and the use cases have their own words for the others. */
const CHECKED_ELSEWHERE = /password|^name$|^image$/i;

/** Refuses what better-auth would pass on to the database or into a URL as it is, and then fail on. */
export function checkAuthRequest({ method, headers, body, query }: Request): void {
  if (!['GET', 'HEAD', 'POST', 'OPTIONS'].includes(method)) reject('Use GET or POST.', 405);
  if (!/^[\w.:[\]-]+$/.test(headers.host ?? '') || !URL.canParse(`http://${headers.host}`))
    reject('The Host header is not a host.');
  // It would become part of the request's URL. The site's own address says whether that is HTTPS.
  delete headers['x-forwarded-proto'];
  if (Array.isArray(body)) reject('The request’s body must be a JSON object.');
  for (const [key, value] of [...Object.entries(body ?? {}), ...Object.entries(query)]) {
    if (!CHECKED_ELSEWHERE.test(key) && !isText([key, value]))
      reject(`${JSON.stringify(key.slice(0, 40))} has a character that is not text.`);
    // It becomes a Location header.
    if (/callbackURL$/i.test(key) && /[^ -~]/.test(`${value}`)) reject(`Percent-encode ${key.slice(0, 40)}.`);
  }
}

function isText(value: unknown): boolean {
  if (typeof value === 'string') return !UNSTORABLE.test(value);
  return typeof value !== 'object' || value === null || Object.entries(value).flat().every(isText);
}

function reject(message: string, status: number = 400): never {
  throw new RequestFailure({ status, code: 'BAD_REQUEST', message });
}
