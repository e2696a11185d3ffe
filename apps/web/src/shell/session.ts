import { createContext, use } from 'react';
import { type Enum, graphql, type ResultOf } from '../api/graphql.ts';

export const FRAME_TEAM = graphql('fragment FrameTeam on Team { id name currency unitSystem viewerRole today demo }');
export const SESSION = graphql('query Session { signUpRequirement viewer { id name email } teams { ...FrameTeam } }', [
  FRAME_TEAM,
]);

export type Session = ResultOf<typeof SESSION>;
export type Team = Session['teams'][number];

const ROLES: Enum<'Role'>[] = ['VIEWER', 'PLANNER', 'APPROVER', 'ADMIN'];
const TEAM_KEY = 'loadwright.team';

export const CurrentTeam = createContext<{ team: Team; switchTo(teamId: string): void } | undefined>(undefined);

/** The team on screen. `may` only hides what the server would refuse anyway. */
export function useTeam(): Team & { may(role: Enum<'Role'>): boolean; switchTo(teamId: string): void } {
  const current = use(CurrentTeam);
  if (!current) throw new Error('useTeam needs a TeamShell around it');
  const { team, switchTo } = current;
  return { ...team, switchTo, may: (role) => ROLES.indexOf(team.viewerRole) >= ROLES.indexOf(role) };
}

/** The date in the team's time zone, which need not be the browser's: `2027-01-11`. */
export const useToday = (): string => useTeam().today;

export const rememberedTeam = (): string | null => globalThis.window?.localStorage.getItem(TEAM_KEY) ?? null;
export const rememberTeam = (teamId: string): void => localStorage.setItem(TEAM_KEY, teamId);

/** A full load, so that nothing of the previous team or person stays on screen. */
export function enterTeam(teamId: string): void {
  rememberTeam(teamId);
  location.assign('/');
}
