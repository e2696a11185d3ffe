export { NewTeamPage as default } from '../../accounts/new-team-page.tsx';

export const metadata = { title: 'New team' };
