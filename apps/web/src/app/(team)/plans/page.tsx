export { PlansPage as default } from '../../../plans/plans-page.tsx';

export const metadata = { title: 'Plans' };
