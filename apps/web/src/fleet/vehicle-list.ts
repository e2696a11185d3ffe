import { graphql, type ResultOf } from '../api/graphql.ts';
import { type Order, useOrder } from '../ui/list-controls.tsx';
import { VEHICLE } from './fleet.ts';

export const VEHICLE_PAGE = graphql(
  `
  fragment VehiclePage on VehicleConnection {
    totalCount
    pageInfo { hasNextPage endCursor }
    nodes { ...VehicleDetails archived countOverrides(from: $today) { date } }
  }
`,
  [VEHICLE],
);

export type VehiclePage = ResultOf<typeof VEHICLE_PAGE>;
export type ListedVehicle = VehiclePage['nodes'][number];

const SORT_KEYS = { NAME: 'ASC', WEIGHT: 'DESC', VOLUME: 'DESC', COUNT: 'DESC', COST: 'ASC' } as const;

export const useVehicleOrder = (): Order<keyof typeof SORT_KEYS> => useOrder(SORT_KEYS);
