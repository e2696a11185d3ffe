import type { ReactNode } from 'react';
import { Faults } from '../ui/notice.tsx';
import { useAuth } from './use-auth.ts';

/** Without `destination`, the page loads again. */
export function SignOutButton({ destination }: { destination?: string }): ReactNode {
  const signOut = useAuth('sign-out');
  async function leave(): Promise<void> {
    if (!(await signOut.run({}))) return;
    if (destination) location.assign(destination);
    else location.reload();
  }
  return (
    <>
      <button type="button" className="link py-1" onClick={leave}>
        Sign out
      </button>
      <Faults faults={signOut.faults} />
    </>
  );
}
