import { useRouter } from 'next/navigation';
import { Fragment, type ReactNode } from 'react';
import { CartesianGrid, Scatter as Points, ReferenceLine, ScatterChart, Tooltip, XAxis, YAxis, ZAxis } from 'recharts';
import { type Enum, graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { counted, percent, percentRange } from '../format/figures.ts';
import { Loaded, Section } from '../ui/layout.tsx';
import { Link } from '../ui/link.tsx';
import { AXIS, GRID, Hint, QUARTERS } from './chart-parts.tsx';
import { FULLEST_BY, historyUrl, type Question } from './question.ts';

const SCATTER = graphql(`
  query HistoryScatter($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          scatter { loadCount minWeightPercent maxWeightPercent minVolumePercent maxVolumePercent }
          measures: rows(groupBy: FULLEST_BY) { fullestBy loadCount }
        }
      }
    }
  }
`);

type History = Extract<ResultOf<typeof SCATTER>['node'], { __typename: 'Team' }>['history'];
type Cluster = History['scatter'][number];

const middle = (least: number, most: number): number => Math.min((least + most + 1) / 200, 1);
const title = (value: string): object => ({ value, fill: 'var(--color-muted)', fontSize: 12 });
const SCALE = { ...AXIS, type: 'number' as const, domain: [0, 1], ticks: QUARTERS, tickFormatter: percent };

export function Scatter({ question }: { question: Question }): ReactNode {
  return (
    <Section title="Payload or space?">
      <Loaded from={useData(SCATTER, question)}>
        {(data) => {
          const { scatter = [], measures = [] } = nodeOf(data, 'Team')?.history ?? {};
          return (
            <figure className="px-2 pb-3">
              <Verdict question={question} measures={measures} />
              <Chart question={question} clusters={scatter} />
            </figure>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Chart({ question, clusters }: { question: Question; clusters: Cluster[] }): ReactNode {
  const router = useRouter();
  const points = clusters.map((cluster) => ({
    cluster,
    loads: cluster.loadCount,
    weight: middle(cluster.minWeightPercent, cluster.maxWeightPercent),
    volume: middle(cluster.minVolumePercent, cluster.maxVolumePercent),
  }));
  const hint = (cluster: Cluster | undefined): ReactNode =>
    cluster && (
      <Hint
        title={counted(cluster.loadCount, 'load')}
        lines={[
          ['Full by weight', percentRange(cluster.minWeightPercent, cluster.maxWeightPercent)],
          ['Full by volume', percentRange(cluster.minVolumePercent, cluster.maxVolumePercent)],
        ]}
      />
    );
  return (
    <ScatterChart
      responsive
      aria-label="A chart of the loads, by weight against volume. The Loads tab lists them."
      className="h-72 w-full"
      margin={{ top: 10, right: 20, left: 4, bottom: 12 }}
    >
      <CartesianGrid {...GRID} />
      <XAxis {...SCALE} dataKey="weight" label={{ ...title('Full by weight'), position: 'bottom', offset: -6 }} />
      <YAxis {...SCALE} dataKey="volume" label={{ ...title('Full by volume'), angle: -90, dx: -24 }} />
      <ZAxis dataKey="loads" domain={[1, Math.max(8, ...points.map(({ loads }) => loads))]} range={[36, 260]} />
      <ReferenceLine
        segment={[0, 1].map((end) => ({ x: end, y: end })) as [object, object]}
        stroke="var(--color-edge)"
        strokeDasharray="4 4"
      />
      <Tooltip cursor={false} isAnimationActive={false} content={({ payload }) => hint(payload[0]?.payload.cluster)} />
      <Points
        data={points}
        fill="var(--color-accent)"
        fillOpacity={0.5}
        cursor="pointer"
        isAnimationActive={false}
        onClick={(_, index) => {
          const { loadCount: _count, ...bounds } = clusters[index];
          router.push(historyUrl(question, { tab: 'loads', ...bounds }));
        }}
      />
    </ScatterChart>
  );
}

/** Which measure the loads came nearest to filling, the commonest first. */
function Verdict({ question, measures }: { question: Question; measures: History['measures'] }): ReactNode {
  const all = measures.reduce((sum, { loadCount }) => sum + loadCount, 0);
  return (
    <figcaption className="-mt-3 px-2 pb-1 text-muted">
      <p>
        What fills up first:
        {measures
          .toSorted((a, b) => b.loadCount - a.loadCount)
          .map(({ fullestBy, loadCount }, place) => (
            <Fragment key={fullestBy}>
              {place > 0 ? ', ' : ' '}
              <Link href={historyUrl(question, { tab: 'loads', fullestBy })} className="link">
                {FULLEST_BY[fullestBy as Enum<'LoadMeasure'>]}
              </Link>{' '}
              on {percent(loadCount / all)}
              {place === 0 && ' of loads'}
            </Fragment>
          ))}
        .
      </p>
    </figcaption>
  );
}
