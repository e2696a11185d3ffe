export { HistoryPage as default } from '../../../history/history-page.tsx';

export const metadata = { title: 'History' };
