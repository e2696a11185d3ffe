import { type ReactNode, useState } from 'react';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { NEW_PASSWORD, PASSWORD, useAuth } from './use-auth.ts';

const FIELDS: FieldSpec[] = [
  { ...PASSWORD, name: 'currentPassword', label: 'Current password' },
  { ...NEW_PASSWORD, label: 'New password' },
  { ...NEW_PASSWORD, name: 'repeated', label: 'New password again', hint: undefined },
];
const MISMATCH = [{ field: ['repeated'], message: 'The two new passwords differ.' }];

export function PasswordForm({ email }: { email: string }): ReactNode {
  const change = useAuth('change-password');
  const [outcome, setOutcome] = useState<'changed' | 'mismatch'>();
  const [changes, setChanges] = useState(0);
  async function submit(form: FormData): Promise<void> {
    const { currentPassword, password, repeated } = readFields<Record<string, string>>(form, FIELDS);
    setOutcome(password === repeated ? undefined : 'mismatch');
    if (password !== repeated || !(await change.run({ currentPassword, newPassword: password }))) return;
    setOutcome('changed');
    setChanges(changes + 1);
  }
  const attempt = outcome === 'mismatch' ? { busy: false, faults: MISMATCH } : change;
  return (
    <Form attempt={attempt} submit="Change password" onSubmit={submit}>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Fields key={changes} specs={FIELDS} />
      {outcome === 'changed' && (
        <Notice tone="good">Your password is changed, and you are signed out elsewhere.</Notice>
      )}
    </Form>
  );
}
