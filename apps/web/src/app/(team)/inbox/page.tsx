export { InboxPage as default } from '../../../inbox/inbox-page.tsx';

export const metadata = { title: 'Inbox' };
