import { randomBytes } from 'node:crypto';
import { type Database, type PasswordReset, refuse, replacePassword } from '@loadwright/planning';
import { hashPassword } from 'better-auth/crypto';
import { forgetWrongPasswords } from './limits/sign-in-rates.ts';
import { PASSWORD_LENGTH } from './sign-in-settings.ts';

/** Sets the password, or else a random one, and signs its owner out everywhere. */
export async function resetPassword(
  db: Database,
  email: string,
  password: string = randomBytes(12).toString('hex'),
): Promise<PasswordReset & { password: string }> {
  const { least, most } = PASSWORD_LENGTH;
  if (password.length < least || password.length > most)
    refuse('INVALID', `The password must have from ${least} to ${most} characters.`);
  const reset = await replacePassword(db, email, await hashPassword(password));
  await forgetWrongPasswords(db, reset.email);
  return { ...reset, password };
}
