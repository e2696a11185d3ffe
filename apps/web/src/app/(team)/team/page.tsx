export { TeamPage as default } from '../../../team/team-page.tsx';

export const metadata = { title: 'Team' };
