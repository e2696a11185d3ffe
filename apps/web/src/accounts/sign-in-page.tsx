'use client';
import type { ReactNode } from 'react';
import { useData } from '../api/use-data.ts';
import { Gate } from '../shell/gate.tsx';
import { SESSION } from '../shell/session.ts';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Link } from '../ui/link.tsx';
import { useView } from '../ui/use-view.ts';
import { OidcButton } from './oidc-button.tsx';
import { EMAIL, PASSWORD, useAuth } from './use-auth.ts';

export function SignInPage(): ReactNode {
  const asked = useView().get('next') ?? '/';
  // Only a page of ours: a link must not be able to send someone elsewhere once they have signed in.
  const next = /^\/[a-z-]+(\?|$)/.test(asked) ? asked : '/';
  const requirement = useData(SESSION, {}).data?.signUpRequirement;
  const signIn = useAuth('sign-in/email');
  async function submit(form: FormData): Promise<void> {
    if (await signIn.run(readFields(form, [EMAIL, PASSWORD]))) location.assign(next);
  }
  const signUp = requirement && requirement !== 'INVITATION' && (
    <Link href="/sign-up" className="link">
      Create an account
    </Link>
  );
  return (
    <Gate title="Sign in" note={requirement === 'INVITATION' && 'New here? Ask an admin of your team for a link.'}>
      <OidcButton destination={next} retry={`/sign-in?next=${encodeURIComponent(next)}`} />
      <Form attempt={signIn} submit="Sign in" onSubmit={submit} aside={signUp}>
        <Fields specs={[EMAIL, PASSWORD]} />
      </Form>
      <p className="text-xs text-muted">Forgot your password? Whoever runs this server can reset it.</p>
    </Gate>
  );
}
