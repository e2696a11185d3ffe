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

const SORT_KEYS = { CREATED: 'ASC', REFERENCE: 'ASC', WEIGHT: 'DESC', VOLUME: 'DESC' } as const;
export type ShipmentOrder = Order<keyof typeof SORT_KEYS>;

/** The search, order and page that the URL asks for. */
export function useShipmentView(): ShipmentOrder & { search?: string; after?: string } {
  const view = useView();
  return { ...useOrder(SORT_KEYS), search: view.get('search'), after: view.get('after') };
}
