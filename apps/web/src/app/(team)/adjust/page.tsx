export { AdjustPage as default } from '../../../plan/adjust/adjust-page.tsx';

export const metadata = { title: 'Adjust' };
