// What the dashboard's pages ask for. A browser test holds the names of the operations and their variables to the real pages.
import type { Answer } from './caller.ts';

/** One of the dashboard's own operations, by name, with its variables. */
export type Reading = [name: string, variables: object];

export interface Screen {
  readings: Reading[];
  /** What the page asks for once it has the records of those. */
  further?(records: Answer[]): Reading[];
  /** The variables of its subscription. */
  live?: object;
}

export const day = (offset: number): string => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

const quarter = { from: day(-89), to: day(1), filter: {} };
const months = { from: day(-29), to: day(0), lastFrom: day(-59), lastTo: day(-30) };

export const HOME: Screen = { readings: [['Home', { dueBy: day(1), ...months }]], live: {} };
export const INBOX: Screen = { readings: [['Inbox', {}]], live: {} };
export const PLANS: Screen = { readings: [['Plans', { filter: {}, sortBy: 'DEPARTURE_DATE', direction: 'DESC' }]] };
export const SHIPMENTS: Screen = {
  readings: [
    ['Shipments', { filter: { states: ['OPEN'] }, sortBy: 'DUE_DATE', direction: 'ASC' }],
    ['Batches', { chosenId: '' }],
  ],
};
export const HISTORY: Screen = {
  readings: [
    ['HistoryExtent', {}],
    ['HistoryTotals', quarter],
    ['HistoryRows', { ...quarter, groupBy: 'WEEK' }],
    ['HistoryRows', { ...quarter, groupBy: 'DESTINATION' }],
    ['HistoryScatter', quarter],
    ['HistoryLoads', { ...quarter, sortBy: 'FILL', direction: 'ASC', first: 6 }],
    ['HistoryLeftBehind', { ...quarter, groupBy: 'SHIPMENT' }],
  ],
};

export const editor = (versionId: string): Screen => ({ readings: [['Adjust', { versionId }]], live: {} });

export function planPage(planId: string, number: number, forPlanner: boolean): Screen {
  return {
    readings: [
      ['Plan', { planId, forPlanner }],
      ['Version', { planId, number }],
    ],
    further([plan, ofVersion]): Reading[] {
      const [approved, version] = [plan?.approvedVersion, ofVersion?.version];
      if (!approved || version?.state !== 'SUBMITTED') return [];
      return [['Comparison', { versionIds: [approved.id, version.id] }]];
    },
    live: { planId },
  };
}
