import { graphql, type ResultOf } from '../../api/graphql.ts';

export const DISCUSSION = graphql(`
  fragment Discussion on PlanVersion {
    reviews { decision comment createdAt reviewer { name } }
    comments { id body createdAt author { name } load { id vehicleName unit } }
  }
`);

const VERSION_DETAILS = graphql(
  `
  fragment VersionDetails on PlanVersion {
    id number state goal provenOptimal objective bound cost createdAt origin note
    parent { number }
    run { goal goalChosen weightShare algorithm timeLimitSeconds seed alternative keepLoads }
    loadCount weightKg volumeM3 weightUtilisation volumeUtilisation loadedPieces unloadedPieces
    author { name }
    submittedBy { name }
    approval { required given viewerObstacle }
    ...Discussion
    dispatch {
      dispatchedAt comment
      dispatchedBy { name }
      shortfalls { shipment { id } reference pieces weightKg volumeM3 load { id vehicleName unit } }
    }
    carried { loadCount weightKg volumeM3 weightUtilisation volumeUtilisation }
    staleChanges { message }
    approvalConflicts
    loads {
      id vehicleName unit bindingLimit cost
      weightKg maxWeightKg usableWeightKg weightUtilisation
      volumeM3 maxVolumeM3 usableVolumeM3 volumeUtilisation
      loadingMetres maxLoadingMetres
      lines { shipment { id readyDate state } reference description customer destination pieces weightKg volumeM3 loadingMetres }
    }
    unloaded { shipment { id dueDate mustLoad state } reference pieces weightKg volumeM3 reason message }
  }
`,
  [DISCUSSION],
);

export const VERSION = graphql(
  `
  query Version($planId: ID!, $number: Int!) {
    node(id: $planId) { __typename ... on Plan { version(number: $number) { ...VersionDetails } } }
  }
`,
  [VERSION_DETAILS],
);

export type Version = ResultOf<typeof VERSION_DETAILS>;
export type Load = Version['loads'][number];
export type Line = Load['lines'][number];

export const loadName = ({ vehicleName, unit }: Pick<Load, 'vehicleName' | 'unit'>): string =>
  `${vehicleName} #${unit}`;

/** It may yet be approved. */
export const isPending = ({ state }: Version): boolean => state === 'DRAFT' || state === 'SUBMITTED';

export type Discussion = ResultOf<typeof DISCUSSION>;
