import { graphql, type ResultOf } from '../api/graphql.ts';

const PLAN_DETAILS = graphql(`
  fragment PlanDetails on Plan {
    id name departureDate unavailableShipmentCount
    team { id }
    shipments { totalCount totals { weightKg volumeM3 } }
    vehicles { count availableCount vehicle { id name } }
    pins { unit pieces shipment { id reference } vehicle { id name } }
    versions(first: 200) { nodes { id number state } }
    runs(first: 50) {
      nodes {
        id state goal goalChosen algorithm weightShare seed timeLimitSeconds elapsedMs stopReason createdAt
        failure { message }
        startedBy { name }
        version { number }
      }
    }
  }
`);

export const PLAN = graphql(
  `
  query Plan($planId: ID!) { node(id: $planId) { __typename ... on Plan { ...PlanDetails } } }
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
