export { HomePage as default } from '../../home/home-page.tsx';

export const metadata = { title: 'Home' };
