const NO_PLAN = 'There is no such plan';

/**
 * Every page and tab of the dashboard, with the words that show that it has arrived.
 *
 * - `reads` is the query that it cannot do without.
 * - `full` is what the demo's owner sees, and `viewer` what a viewer sees instead.
 * - `empty` is what the admin of an empty team sees, to whom the demo's ids are foreign. Without it, the view is the same for all.
 */
export function dashboardPages({ id, number, plan }, invitationToken) {
  const planPath = `/plan?id=${plan.id}`;
  const verdict = /% full by/;
  return [
    { path: '/', reads: 'Home', full: 'Due and unplanned', empty: 'Three steps' },
    { path: '/inbox', reads: 'Inbox', full: 'Waiting for you', viewer: 'Nothing waits', empty: 'Nothing waits' },
    { path: '/plans', reads: 'Plans', full: /^\d+ plans$/, empty: 'No plans yet' },
    { path: planPath, reads: 'Plan', full: verdict, empty: NO_PLAN },
    { path: `${planPath}&tab=compare`, reads: 'Comparison', full: 'Vehicle by vehicle' },
    { path: `${planPath}&tab=shipments`, reads: 'PlanShipments', full: /^\d+ shipments · / },
    { path: `${planPath}&tab=activity`, reads: 'Timeline', full: /^\d+ events$/ },
    { path: `/review?id=${plan.id}&version=${number}`, reads: 'Plan', full: verdict, empty: NO_PLAN },
    {
      path: `/adjust?version=${id}`,
      reads: 'Adjust',
      full: 'Every rule is kept.',
      viewer: 'Adjusting takes the planner role',
      empty: 'There is no such version',
    },
    { path: '/shipments', reads: 'Shipments', full: /^\d+ shipments · /, empty: 'No shipments yet' },
    {
      path: '/import',
      reads: 'ImportChoices',
      full: 'Drop a file here',
      viewer: 'Importing takes the planner role',
      empty: 'Drop a file here',
    },
    { path: '/fleet', reads: 'Vehicles', full: /^\d+ vehicles$/, empty: 'No vehicles yet' },
    { path: '/history', reads: 'HistoryExtent', full: 'The emptiest loads', empty: 'No approved loads yet' },
    { path: '/history?tab=loads', reads: 'HistoryLoads', full: /^\d+ loads$/ },
    { path: '/history?tab=left', reads: 'HistoryLeftLines', full: /is listed once|Nothing was left behind/ },
    { path: '/team', reads: 'Team', full: 'API tokens', empty: 'API tokens' },
    { path: '/audit', reads: 'AuditLog', full: /^[\d,]+ events, in/, empty: 'founded the team' },
    { path: '/account', reads: 'Account', full: 'Save name' },
    { path: '/new-team', full: 'Look around first' },
    { path: '/sign-in', full: 'Forgot your password?' },
    { path: '/sign-up', reads: 'Session', full: 'Signing up takes an invitation' },
    { path: `/join#${invitationToken}`, reads: 'Invitation', full: 'This invitation is for' },
  ];
}
