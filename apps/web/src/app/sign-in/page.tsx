export { SignInPage as default } from '../../accounts/sign-in-page.tsx';

export const metadata = { title: 'Sign in' };
