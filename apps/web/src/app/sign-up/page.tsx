export { SignUpPage as default } from '../../accounts/sign-up-page.tsx';

export const metadata = { title: 'Sign up' };
