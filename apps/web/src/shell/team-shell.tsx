'use client';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { useData } from '../api/use-data.ts';
import { Loaded } from '../ui/layout.tsx';
import { CurrentTeam, rememberedTeam, rememberTeam, SESSION, type Session } from './session.ts';
import { Sidebar } from './sidebar.tsx';

/** The frame of every page of a team. It sends a stranger to sign in, and someone without a team to found one. */
export function TeamShell({ children }: { children: ReactNode }): ReactNode {
  const session = useData(SESSION, {});
  return <Loaded from={session}>{(data) => <Frame session={data}>{children}</Frame>}</Loaded>;
}

function Frame({ session, children }: { session: Session; children: ReactNode }): ReactNode {
  const { viewer, teams, signUpRequirement } = session;
  const [teamId, setTeamId] = useState(rememberedTeam);
  const switchTo = useCallback((id: string) => {
    rememberTeam(id);
    setTeamId(id);
  }, []);
  const team = teams.find(({ id }) => id === teamId) ?? teams.at(0);

  useEffect(() => {
    if (viewer && team) return;
    const here = location.pathname + location.search;
    const newcomer = signUpRequirement !== 'INVITATION' && rememberedTeam() === null && here === '/';
    const signIn = here === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(here)}`;
    location.replace(viewer ? '/new-team' : newcomer ? '/sign-up' : signIn);
  }, [viewer, team, signUpRequirement]);

  if (!viewer || !team) return null;
  return (
    <CurrentTeam value={{ team, switchTo }}>
      <div className="min-h-dvh md:flex">
        <Sidebar viewerName={viewer.name} teams={teams} />
        <main key={team.id} className="mx-auto w-full min-w-0 max-w-6xl p-4 md:p-8">
          {children}
        </main>
      </div>
    </CurrentTeam>
  );
}
