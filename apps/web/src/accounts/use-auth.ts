import type { Fault } from '../api/failure.ts';
import { type Action, useAttempt } from '../api/use-action.ts';
import type { FieldSpec } from '../ui/field-values.ts';

export const NAME: FieldSpec = { name: 'name', label: 'Your name', autoComplete: 'name', required: true, wide: true };
export const EMAIL: FieldSpec = {
  name: 'email',
  label: 'Email',
  kind: 'email',
  autoComplete: 'email',
  required: true,
  wide: true,
};
export const PASSWORD: FieldSpec = {
  name: 'password',
  label: 'Password',
  kind: 'password',
  autoComplete: 'current-password',
  required: true,
  wide: true,
};
export const NEW_PASSWORD: FieldSpec = { ...PASSWORD, autoComplete: 'new-password', hint: 'At least 8 characters.' };

const FAULTS: Record<string, Fault> = {
  PASSWORD_TOO_SHORT: { field: ['password'], message: 'Password must have at least 8 characters.' },
  PASSWORD_TOO_LONG: { field: ['password'], message: 'Password must have at most 128 characters.' },
  INVALID_PASSWORD: { field: ['currentPassword'], message: 'This is not your current password.' },
  UNAUTHORIZED: { message: 'You are no longer signed in. Reload the page, and sign in again.' },
  INVALID_EMAIL_OR_PASSWORD: { message: 'The email address or the password is wrong.' },
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: { field: ['email'], message: 'This address has an account. Sign in instead.' },
};

type Route =
  'sign-in/email' | 'sign-up/email' | 'sign-out' | 'change-password' | 'update-user' | 'sign-in/social' | 'link-social';

/** `url` is where single sign-on goes next. */
export function useAuth(route: Route): Action<object, { userErrors: Fault[]; url?: string }> {
  return useAttempt(async (body: object) => {
    const response = await fetch(`/api/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (response.ok) return { userErrors: [], url: (await response.json()).url };
    const { code, message = 'That did not work. Try again.', field } = await response.json();
    return { userErrors: [FAULTS[code] ?? { message, field }] };
  });
}
