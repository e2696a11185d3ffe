import type { ReactNode } from 'react';
import { graphql, nodeOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { Loaded } from '../ui/layout.tsx';
import { Breakdown } from './breakdown.tsx';
import { LeftMostOften } from './left-most-often.tsx';
import { EmptiestLoads } from './load-list.tsx';
import { NoLoads } from './no-loads.tsx';
import { FIGURES, type Question } from './question.ts';
import { Scatter } from './scatter.tsx';
import { Summary } from './summary.tsx';
import { Trend } from './trend.tsx';

const TOTALS = graphql(
  `
  query HistoryTotals($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          total { ...HistoryFigures costedLoadCount }
          previous { from to total { ...HistoryFigures } }
        }
      }
    }
  }
`,
  [FIGURES],
);

export function Overview({ question }: { question: Question }): ReactNode {
  return (
    <Loaded from={useData(TOTALS, question)}>
      {(data) => {
        const history = nodeOf(data, 'Team')?.history;
        if (!history?.total.loadCount) return <NoLoads question={question} />;
        return (
          <>
            <Summary question={question} {...history} />
            <div className="grid gap-4 lg:grid-cols-5">
              <div className="grid min-w-0 lg:col-span-3">
                <Trend question={question} total={history.total} />
              </div>
              <div className="grid min-w-0 lg:col-span-2">
                <Scatter question={question} />
              </div>
            </div>
            <Breakdown question={question} total={history.total} />
            <div className="grid items-start gap-4 lg:grid-cols-2">
              <EmptiestLoads question={question} />
              <LeftMostOften question={question} />
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
