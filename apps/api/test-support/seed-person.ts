import { randomBytes } from 'node:crypto';
import { ensureSecret } from '@loadwright/planning';
import { hashPassword, makeSignature } from 'better-auth/crypto';
import { PASSWORD } from './client.ts';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;
let passwordHash: Promise<string> | undefined;

/**
 * Someone who is signed in, as after `server.person()`. Signing up hashes a password, which is slow on purpose, so
 * these people share one hash.
 */
export async function seedPerson(server) {
  if (!server.db) return server.person();
  const { db } = server;
  const person = server.stranger();
  const { id: userId } = await db.user.create({ data: { name: 'Tester', email: person.email } });
  passwordHash ??= hashPassword(PASSWORD);
  const password = await passwordHash;
  await db.account.create({ data: { userId, accountId: userId, providerId: 'credential', password } });
  const token = randomBytes(16).toString('hex');
  await db.session.create({ data: { userId, token, expiresAt: new Date(Date.now() + WEEK_MS) } });
  const signed = `${token}.${await makeSignature(token, await ensureSecret(db, 'sessions'))}`;
  person.cookie = `loadwright.session_token=${encodeURIComponent(signed)}`;
  return person;
}
