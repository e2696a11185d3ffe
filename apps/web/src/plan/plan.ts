import { graphql, type ResultOf } from '../api/graphql.ts';
import { useTeam } from '../shell/session.ts';

const PLAN_DETAILS = graphql(`
  fragment PlanDetails on Plan {
    id name departureDate dueFirst unavailableShipmentCount
    suggestion @include(if: $forPlanner) { count dueCount }
    approvedVersion { id number state }
    team { id }
    shipments { totalCount totals { weightKg volumeM3 } }
    vehicles { count availableCount vehicle { id name cost } }
    pins { unit pieces shipment { id reference } vehicle { id name } }
    versions(first: 200) { nodes { id number state origin parent { number } run { alternative keepLoads } } }
    runs(first: 50) {
      totalCount
      nodes {
        id state goal goalChosen algorithm weightShare seed timeLimitSeconds elapsedMs stopReason createdAt
        keepLoads alternative alternativeSetId
        failure { message }
        startedBy { name }
        version { number loadCount }
      }
    }
  }
`);

export const PLAN = graphql(
  `
  query Plan($planId: ID!, $forPlanner: Boolean!) { node(id: $planId) { __typename ... on Plan { ...PlanDetails } } }
`,
  [PLAN_DETAILS],
);

export const UPDATE_PLAN = graphql(`
  mutation UpdatePlan($input: PlanUpdateInput!) {
    result: planUpdate(input: $input) { userErrors { code field message } }
  }
`);

export type Plan = ResultOf<typeof PLAN_DETAILS>;
export type Run = Plan['runs']['nodes'][number];

export const isUnderway = ({ state }: Pick<Run, 'state'>): boolean => state === 'QUEUED' || state === 'RUNNING';

export const isClosed = ({ approvedVersion }: Plan): boolean => approvedVersion?.state === 'DISPATCHED';

export const useMayChange = (plan: Plan): boolean => useTeam().may('PLANNER') && !isClosed(plan);

export const ALTERNATIVES = {
  CHEAPEST: 'Cheapest',
  FULLEST: 'Fullest',
  ONE_FEWER: 'One vehicle fewer',
  PAPER: 'The paper’s algorithm',
};

/** Where a version came from, in a few words. */
export function originOf({
  origin,
  parent,
  run,
}: Pick<Plan['versions']['nodes'][number], 'origin' | 'parent' | 'run'>): string {
  if (run?.alternative) return ALTERNATIVES[run.alternative];
  if (origin === 'RUN') return parent ? `Solved from ${parent.number}` : 'Solved';
  return `${origin === 'EDIT' ? 'Adjusted from' : 'Copy of'} ${parent?.number}`;
}
