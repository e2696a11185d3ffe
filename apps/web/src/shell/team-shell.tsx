'use client';
import { usePathname } from 'next/navigation';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { useData } from '../api/use-data.ts';
import { DemoBanner } from '../demo/demo-banner.tsx';
import { Link } from '../ui/link.tsx';
import { Skeleton } from '../ui/states.tsx';
import { Brand } from './brand.tsx';
import { LoadedGate } from './loaded-gate.tsx';
import { CurrentTeam, rememberedTeam, rememberTeam, SESSION, type Session } from './session.ts';
import { Sidebar } from './sidebar.tsx';

/** So that a page which stays open learns that the team's day has changed. */
const REREAD_MS = 300_000;

/** The frame of every page of a team. It sends a stranger to sign in, and someone without a team to found one. */
export function TeamShell({ children }: { children: ReactNode }): ReactNode {
  const session = useData(SESSION, {});
  const { refresh } = session;
  useEffect(() => {
    const timer = setInterval(refresh, REREAD_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  if (!session.data && !session.fault) return <EmptyFrame />;
  return <LoadedGate from={session}>{(data) => <Frame session={data}>{children}</Frame>}</LoadedGate>;
}

/** The frame's outline, so that nothing moves when it is filled. */
function EmptyFrame(): ReactNode {
  return (
    <div className="min-h-dvh md:flex">
      <div className="h-25 border-line bg-card px-4 py-2.5 max-md:border-b md:h-auto md:w-52 md:border-r md:p-5">
        <Brand compact />
      </div>
      <div className="mx-auto w-full max-w-6xl flex-1 p-4 md:p-8 md:pt-24">
        <Skeleton />
      </div>
    </div>
  );
}

function Frame({ session, children }: { session: Session; children: ReactNode }): ReactNode {
  const { viewer, teams, signUpRequirement } = session;
  const [teamId, setTeamId] = useState(rememberedTeam);
  const switchTo = useCallback((id: string) => {
    rememberTeam(id);
    setTeamId(id);
  }, []);
  const team = teams.find(({ id }) => id === teamId) ?? teams.at(0);
  const needsTeam = usePathname() !== '/account';

  useEffect(() => {
    if (viewer && (team || !needsTeam)) return;
    const here = location.pathname + location.search;
    const newcomer = signUpRequirement !== 'INVITATION' && rememberedTeam() === null && here === '/';
    const signIn = here === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(here)}`;
    location.replace(viewer ? '/new-team' : newcomer ? '/sign-up' : signIn);
  }, [viewer, team, needsTeam, signUpRequirement]);

  if (!viewer) return null;
  if (!team) return needsTeam ? null : <WithoutTeam>{children}</WithoutTeam>;
  return (
    <CurrentTeam value={{ team, switchTo }}>
      <div className="min-h-dvh md:flex">
        <Sidebar viewerName={viewer.name} teams={teams} />
        <div key={team.id} className="min-w-0 flex-1">
          {team.demo && <DemoBanner />}
          <main className="mx-auto w-full max-w-6xl p-4 md:p-8">{children}</main>
        </div>
      </div>
    </CurrentTeam>
  );
}

function WithoutTeam({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="mx-auto max-w-lg space-y-6 p-4 md:py-8">
      <header className="flex items-center justify-between">
        <Brand />
        <Link href="/new-team" className="link">
          Start a team
        </Link>
      </header>
      <main>{children}</main>
    </div>
  );
}
