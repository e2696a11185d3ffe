export { AccountPage as default } from '../../../accounts/account-page.tsx';

export const metadata = { title: 'Account' };
