import { graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { type Reading, useData } from '../api/use-data.ts';
import { useTeam } from '../shell/session.ts';

export const VEHICLE = graphql(`
  fragment VehicleDetails on Vehicle {
    id name maxWeightKg maxVolumeM3 maxLoadingMetres count cost weightFactor volumeFactor
    minWeightKg minVolumeM3 features lengthM widthM heightM maxDestinations
  }
`);
const FLEET = graphql(
  `
  query Fleet($teamId: ID!) {
    node(id: $teamId) { __typename ... on Team { vehicles(first: 1000) { nodes { ...VehicleDetails } } } }
  }
`,
  [VEHICLE],
);

export type Vehicle = ResultOf<typeof VEHICLE>;

export function useFleet(): Reading<Vehicle[]> {
  const reading = useData(FLEET, { teamId: useTeam().id });
  return { ...reading, data: reading.data && (nodeOf(reading.data, 'Team')?.vehicles.nodes ?? []) };
}
