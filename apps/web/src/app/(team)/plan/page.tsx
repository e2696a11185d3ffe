export { PlanPage as default } from '../../../plan/plan-page.tsx';

export const metadata = { title: 'Plan' };
