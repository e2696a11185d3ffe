export { TeamShell as default } from '../../shell/team-shell.tsx';
