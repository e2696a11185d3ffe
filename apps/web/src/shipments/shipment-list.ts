import { graphql, type ResultOf } from '../api/graphql.ts';
import { type Order, useOrder } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';

export const SHIPMENT_PAGE = graphql(`
  fragment ShipmentPage on ShipmentConnection {
    totalCount
    totals { weightKg volumeM3 }
    pageInfo { hasNextPage endCursor }
    nodes {
      id state allocatedPieces reference description customer destination
      weightKg volumeM3 loadingMetres pieces splittable mustLoad priority
      categories group requires lengthM widthM heightM readyDate dueDate
      conflictsWith { id reference }
    }
  }
`);

export type ShipmentPage = ResultOf<typeof SHIPMENT_PAGE>;
export type Shipment = ShipmentPage['nodes'][number];

const SORT_KEYS = {
  CREATED: 'ASC',
  REFERENCE: 'ASC',
  WEIGHT: 'DESC',
  VOLUME: 'DESC',
  PIECES: 'DESC',
  PRIORITY: 'DESC',
  CUSTOMER: 'ASC',
  DESTINATION: 'ASC',
  READY_DATE: 'ASC',
  DUE_DATE: 'ASC',
} as const;
export type ShipmentOrder = Order<keyof typeof SORT_KEYS>;

export const ORDERS = {
  'CREATED ASC': 'Oldest first',
  'CREATED DESC': 'Newest first',
  'DUE_DATE ASC': 'Due soonest',
  'READY_DATE ASC': 'Ready soonest',
  'PRIORITY DESC': 'Highest priority',
  'WEIGHT DESC': 'Heaviest',
  'VOLUME DESC': 'Bulkiest',
  'PIECES DESC': 'Most pieces',
  'REFERENCE ASC': 'Reference',
  'CUSTOMER ASC': 'Customer',
  'DESTINATION ASC': 'Destination',
};
export const STATES = {
  OPEN: 'Open',
  ALLOCATED: 'Allocated',
  DISPATCHED: 'Dispatched',
  CANCELLED: 'Cancelled',
  ANY: 'Any state',
};
/** By their names in the URL and in the API. */
export const TEXT_FILTERS = { customer: 'Customer', destination: 'Destination', category: 'Category' };
export const DATE_FILTERS = { readyFrom: 'Ready from', readyBy: 'Ready by', dueFrom: 'Due from', dueBy: 'Due by' };

/** The filter that the URL asks for. */
export function useShipmentFilter(): { states?: Shipment['state'][]; batchId?: string } {
  const view = useView();
  const state = view.choice('state', STATES);
  const names = ['search', ...Object.keys(TEXT_FILTERS)];
  return {
    ...Object.fromEntries(names.map((name) => [name, view.get(name)])),
    ...Object.fromEntries(Object.keys(DATE_FILTERS).map((name) => [name, view.date(name)])),
    states: state === 'ANY' ? undefined : [state],
    batchId: view.get('batch'),
  };
}

/** The search, order and page that the URL asks for. */
export function useShipmentView(): ShipmentOrder & { search?: string; after?: string } {
  const view = useView();
  return { ...useOrder(SORT_KEYS), search: view.get('search'), after: view.get('after') };
}
