export { createDemo, type Demo, type DemoOptions } from './demo/create-demo.ts';
export { createOperatorDemo } from './demo/create-operator-demo.ts';
export { deleteDemo } from './demo/delete-demo.ts';
export { listUpcomingPlans } from './home/upcoming-plans.ts';
export { todayIn } from './teams/time-zone.ts';
