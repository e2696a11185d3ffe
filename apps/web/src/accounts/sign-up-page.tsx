'use client';
import { useApolloClient } from '@apollo/client/react';
import { type ReactNode, useRef } from 'react';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { Gate } from '../shell/gate.tsx';
import { LoadedGate } from '../shell/loaded-gate.tsx';
import { enterTeam, SESSION } from '../shell/session.ts';
import { type FieldSpec, readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Link } from '../ui/link.tsx';
import { CREATE_TEAM } from './new-team-page.tsx';
import { OidcButton } from './oidc-button.tsx';
import { EMAIL, NAME, NEW_PASSWORD, useAuth } from './use-auth.ts';

const TEAM_NAME: FieldSpec = { name: 'teamName', label: 'Team name', placeholder: 'My team', wide: true };
const SETUP_TOKEN: FieldSpec = {
  name: 'setupToken',
  label: 'Set-up token',
  hint: 'The server printed it when it started.',
  required: true,
  wide: true,
};

const typedSetupToken = (): object => ({
  setupToken: document.querySelector<HTMLInputElement>(`[name=${SETUP_TOKEN.name}]`)?.value,
});

export function SignUpPage(): ReactNode {
  const session = useData(SESSION, {});
  const client = useApolloClient();
  const signUp = useAuth('sign-up/email');
  const createTeam = useAction(CREATE_TEAM);
  // If only the team was refused, the account exists and must not be made again.
  const signedUp = useRef(false);
  const account = [
    NAME,
    EMAIL,
    NEW_PASSWORD,
    ...(session.data?.signUpRequirement === 'SETUP_TOKEN' ? [SETUP_TOKEN] : []),
  ];

  async function submit(form: FormData): Promise<void> {
    signedUp.current ||= (await signUp.run(readFields(form, account))) !== undefined;
    if (!signedUp.current) return;
    const created = await createTeam.run({ name: `${form.get(TEAM_NAME.name)}`.trim() || 'My team' });
    if (!created?.team) return;
    // `loadwright demo` may have left one for the first account, who then expects to see it.
    const now = await client.query({ query: SESSION, fetchPolicy: 'no-cache' }).catch(() => undefined);
    enterTeam((now?.data?.teams.find(({ demo }) => demo) ?? created.team).id);
  }
  const teamAttempt = {
    ...createTeam,
    faults: createTeam.faults.map((fault) => ({ ...fault, field: [TEAM_NAME.name] })),
  };
  const signIn = (
    <Link href="/sign-in" className="link">
      Sign in instead
    </Link>
  );

  return (
    <LoadedGate from={session}>
      {({ signUpRequirement }) =>
        signUpRequirement === 'INVITATION' && !signedUp.current ? (
          <Gate title="Signing up takes an invitation" note="Ask an admin of your team for a link.">
            {signIn}
          </Gate>
        ) : (
          <Gate title="Create your account" note="You get a team of your own, and can invite colleagues to it.">
            <OidcButton destination="/" retry="/sign-up" proof={typedSetupToken} />
            <Form
              attempt={signedUp.current ? teamAttempt : signUp}
              submit="Create account"
              onSubmit={submit}
              aside={signIn}
            >
              <Fields specs={[...account, TEAM_NAME]} />
            </Form>
          </Gate>
        )
      }
    </LoadedGate>
  );
}
