import { graphql, type ResultOf } from '../../api/graphql.ts';
import { type Reading, useData } from '../../api/use-data.ts';

const COMPARISON = graphql(`
  query Comparison($versionIds: [ID!]!) {
    comparison(versionIds: $versionIds) {
      versions {
        id number state origin cost loadCount gap provenOptimal weightUtilisation volumeUtilisation weightKg volumeM3
        run { alternative keepLoads }
        parent { number }
        plan { id }
        unloaded { weightKg volumeM3 }
      }
      vehicles {
        changed
        loads {
          id vehicleName unit maxWeightKg usableWeightKg maxVolumeM3 usableVolumeM3
          lines { shipment { id } pieces weightKg volumeM3 }
        }
      }
      moves { kind pieces reference version { id } shipment { id state } from { id vehicleName unit } to { id vehicleName unit } }
      inputDifferences { kind subject field label values }
    }
  }
`);

export type Comparison = NonNullable<ResultOf<typeof COMPARISON>['comparison']>;
export type Compared = Comparison['versions'][number];
export type Move = Comparison['moves'][number];

export const useComparison = (versionIds: string[]): Reading<ResultOf<typeof COMPARISON>> =>
  useData(COMPARISON, { versionIds });
