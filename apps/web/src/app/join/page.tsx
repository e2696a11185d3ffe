export { JoinPage as default } from '../../accounts/join-page.tsx';

export const metadata = { title: 'Join a team' };
