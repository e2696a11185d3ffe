import { type Enum, graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { type Reading, useData } from '../api/use-data.ts';
import { FIGURES, historyUrl, type Question } from './question.ts';

const ROW = graphql(
  `
  fragment HistoryRow on UtilisationRow {
    label from to vehicle { id } planner { id } destination customer ...HistoryFigures
  }
`,
  [FIGURES],
);

const ROWS = graphql(
  `
  query HistoryRows($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter, $groupBy: UtilisationGrouping!) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          from to rows(groupBy: $groupBy) { ...HistoryRow }
          previous { from to rows(groupBy: $groupBy) { ...HistoryRow } }
        }
      }
    }
  }
`,
  [ROW],
);

export type Row = ResultOf<typeof ROW>;
export type Rows = Extract<ResultOf<typeof ROWS>['node'], { __typename: 'Team' }>['history'];

/** The rows of the period, and of the one before. */
export function useRows(question: Question, groupBy: Enum<'UtilisationGrouping'>): Reading<Rows> {
  const reading = useData(ROWS, { ...question, groupBy });
  return { ...reading, data: reading.data && nodeOf(reading.data, 'Team')?.history };
}

/** The loads behind a row. */
export const loadsUrl = (question: Question, { from, to, vehicle, planner, destination, customer }: Row): string =>
  historyUrl(question, {
    tab: 'loads',
    from,
    to,
    vehicleId: vehicle?.id,
    plannerId: planner?.id,
    destination,
    customer,
  });
