import { LogIn } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { Faults } from '../ui/notice.tsx';
import { useView } from '../ui/use-view.ts';
import { oidcFailure } from './oidc-failure.ts';
import { useAuth } from './use-auth.ts';

const PROVIDER = graphql(`query OidcProvider { oidcProviderName }`);

interface OidcButtonProps {
  /** The page to open once it has worked. */
  destination: string;
  /** The page that explains a failure. It has this button too. */
  retry: string;
  /** Adds the identity to the account that is signed in. */
  connect?: boolean;
  /** What a new account may have to show. Called on the way out. */
  proof?(): object;
}

/** Nothing, unless the server has a provider. */
export function OidcButton({ destination, retry, connect, proof }: OidcButtonProps): ReactNode {
  const name = useData(PROVIDER, {}).data?.oidcProviderName;
  const start = useAuth(connect ? 'link-social' : 'sign-in/social');
  const error = useView().get('error');
  const [tried, setTried] = useState(false);
  if (!name) return null;

  async function leave(): Promise<void> {
    setTried(true);
    const urls = { callbackURL: location.origin + destination, errorCallbackURL: location.origin + retry };
    const started = await start.run({ provider: 'oidc', disableRedirect: true, ...urls, ...proof?.() });
    if (started?.url) location.assign(started.url);
  }
  return (
    <div className="space-y-3">
      <Faults faults={error && !tried ? [{ message: oidcFailure(error, name) }] : start.faults} />
      <button
        type="button"
        className={`button h-auto min-h-9 whitespace-normal ${connect ? '' : 'w-full'}`}
        disabled={start.busy}
        onClick={leave}
      >
        <LogIn aria-hidden /> {connect ? `Connect ${name}` : `Continue with ${name}`}
      </button>
      {!connect && (
        <p className="flex items-center gap-3 text-xs text-muted before:h-px before:flex-1 before:bg-line after:h-px after:flex-1 after:bg-line">
          or with a password
        </p>
      )}
    </div>
  );
}
