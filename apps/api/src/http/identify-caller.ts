import { Refusal, type Session } from '@loadwright/planning';
import type { Request, Response } from 'express';
import { RequestFailure } from './failures/failure.ts';
import { noteInTrace } from './monitoring/request-trace.ts';
import type { SessionOf } from './sign-in.ts';

export const unauthenticated = (message: string): RequestFailure =>
  new RequestFailure({ status: 401, code: 'UNAUTHENTICATED', message });

/** The caller's session, which may be a stranger's. A token that does not work ends the request. */
export async function identifyCaller(sessionOf: SessionOf, { headers }: Request, response: Response): Promise<Session> {
  const session = await sessionOf(headers, response).catch((error) => {
    throw error instanceof Refusal ? unauthenticated(error.message) : error;
  });
  noteInTrace({ userId: session.userId ?? undefined });
  return session;
}
