'use client';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { useAction } from '../api/use-action.ts';
import { useData } from '../api/use-data.ts';
import { Gate } from '../shell/gate.tsx';
import { LoadedGate } from '../shell/loaded-gate.tsx';
import { enterTeam } from '../shell/session.ts';
import { readFields } from '../ui/field-values.ts';
import { Fields, Form } from '../ui/form.tsx';
import { Link } from '../ui/link.tsx';
import { OidcButton } from './oidc-button.tsx';
import { SignOutButton } from './sign-out-button.tsx';
import { EMAIL, NAME, NEW_PASSWORD, PASSWORD, useAuth } from './use-auth.ts';

const INVITATION = graphql(`
  query Invitation($token: String!) {
    viewer { email }
    invitationPreview(token: $token) { teamName email role state }
  }
`);
const ACCEPT = graphql(`
  mutation AcceptInvitation($input: InvitationAcceptInput!) {
    result: invitationAccept(input: $input) { team { id } userErrors { code field message } }
  }
`);

const WHY_NOT = {
  ACCEPTED: 'It has already been used.',
  REVOKED: 'It was taken back. Ask for a new one.',
  EXPIRED: 'It has expired. Ask for a new one.',
};

/** Where the token waits during single sign-on, whose return address the server stores. */
const TOKEN_KEY = 'loadwright.invitation';

function onHashChange(notify: () => void): () => void {
  window.addEventListener('hashchange', notify);
  return () => window.removeEventListener('hashchange', notify);
}

/** The token is in the link's fragment, which reaches no server's log. */
export function JoinPage(): ReactNode {
  const token = useSyncExternalStore(
    onHashChange,
    () => location.hash.slice(1) || (sessionStorage.getItem(TOKEN_KEY) ?? ''),
    () => undefined,
  );
  return token !== undefined && <Invitation key={token} token={token} />;
}

function Invitation({ token }: { token: string }): ReactNode {
  return <LoadedGate from={useData(INVITATION, { token })}>{(data) => <Join token={token} {...data} />}</LoadedGate>;
}

function Join({
  token,
  viewer,
  invitationPreview: invitation,
}: ResultOf<typeof INVITATION> & { token: string }): ReactNode {
  const [hasAccount, setHasAccount] = useState(false);
  const [signedIn, setSignedIn] = useState(viewer !== null);
  const [joining, setJoining] = useState(false);
  const authenticate = useAuth(hasAccount ? 'sign-in/email' : 'sign-up/email');
  const accept = useAction(ACCEPT);

  if (!invitation || (invitation.state !== 'PENDING' && !joining))
    return (
      <Gate
        title="This invitation does not work"
        note={
          invitation && invitation.state !== 'PENDING' ? WHY_NOT[invitation.state] : 'Check that the link is whole.'
        }
      >
        <Link href="/" className="button">
          Go to Loadwright
        </Link>
      </Gate>
    );

  const { teamName, email, role } = invitation;
  if (viewer && viewer.email !== email)
    return (
      <Gate
        title={`Join ${teamName}`}
        note={`This invitation is for ${email}, and you are signed in as ${viewer.email}.`}
      >
        <SignOutButton />
      </Gate>
    );

  const address = { ...EMAIL, readOnly: true };
  const specs = hasAccount ? [address, PASSWORD] : [NAME, address, NEW_PASSWORD];
  async function submit(form: FormData): Promise<void> {
    if (!signedIn && !(await authenticate.run({ ...readFields<object>(form, specs), invitationToken: token }))) return;
    setSignedIn(true);
    setJoining(true);
    const joined = await accept.run({ token });
    if (joined?.team) enterTeam(joined.team.id);
  }
  function proof(): object {
    sessionStorage.setItem(TOKEN_KEY, token);
    return { invitationToken: token };
  }
  const toggle = !signedIn && (
    <button type="button" className="link" onClick={() => setHasAccount(!hasAccount)}>
      {hasAccount ? 'I am new here' : 'I have an account'}
    </button>
  );
  return (
    <Gate title={`Join ${teamName}`} note={`You are invited with the ${role.toLowerCase()} role.`}>
      {viewer && <p>You are signed in as {viewer.email}.</p>}
      {!signedIn && <OidcButton destination="/join" retry="/join" proof={proof} />}
      <Form attempt={signedIn ? accept : authenticate} submit="Join the team" onSubmit={submit} aside={toggle}>
        {!signedIn && <Fields specs={specs} values={{ email }} />}
      </Form>
    </Gate>
  );
}
