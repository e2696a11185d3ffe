export { ReviewPage as default } from '../../../plan/review-page.tsx';

export const metadata = { title: 'Review' };
