import Link from 'next/link';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { CartesianGrid, Scatter as Points, ReferenceLine, ScatterChart, Tooltip, XAxis, YAxis, ZAxis } from 'recharts';
import { type Enum, graphql, nodeOf, type ResultOf } from '../api/graphql.ts';
import { useData } from '../api/use-data.ts';
import { counted, decimal, percent } from '../format/figures.ts';
import { Loaded, Section } from '../ui/layout.tsx';
import { AXIS, GRID, Hint, QUARTERS } from './chart-parts.tsx';
import { historyUrl, LIMITS, type Question } from './question.ts';

const SCATTER = graphql(`
  query HistoryScatter($teamId: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter) {
    node(id: $teamId) {
      __typename
      ... on Team {
        history(from: $from, to: $to, filter: $filter) {
          scatter { loadCount minWeightPercent maxWeightPercent minVolumePercent maxVolumePercent }
          limits: rows(groupBy: BINDING_LIMIT) { bindingLimit loadCount }
        }
      }
    }
  }
`);

type History = Extract<ResultOf<typeof SCATTER>['node'], { __typename: 'Team' }>['history'];
type Cluster = History['scatter'][number];

const middle = (least: number, most: number): number => Math.min((least + most + 1) / 200, 1);
const range = (least: number, most: number): string => (least === most ? `${least}%` : `${least}–${most}%`);
const title = (value: string): object => ({ value, fill: 'var(--color-muted)', fontSize: 12 });
const SCALE = { ...AXIS, type: 'number' as const, domain: [0, 1], ticks: QUARTERS, tickFormatter: percent };

export function Scatter({ question }: { question: Question }): ReactNode {
  return (
    <Section title="Payload or space?" note="Each dot is the loads that were that full.">
      <Loaded from={useData(SCATTER, question)}>
        {(data) => {
          const { scatter = [], limits = [] } = nodeOf(data, 'Team')?.history ?? {};
          return (
            <figure className="px-2 pb-3">
              <Chart question={question} clusters={scatter} />
              <Limits question={question} limits={limits} />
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
          ['Full by weight', range(cluster.minWeightPercent, cluster.maxWeightPercent)],
          ['Full by volume', range(cluster.minVolumePercent, cluster.maxVolumePercent)],
        ]}
      />
    );
  return (
    <ScatterChart
      responsive
      aria-label="A chart of the loads, by weight against volume. The Loads tab lists them."
      className="h-68 w-full"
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

function Limits({ question, limits }: { question: Question; limits: History['limits'] }): ReactNode {
  return (
    <figcaption className="flex flex-wrap justify-center gap-x-3 px-2 text-xs text-muted">
      <span className="py-1">Nearest limit:</span>
      {limits
        .toSorted((a, b) => b.loadCount - a.loadCount)
        .map(({ bindingLimit, loadCount }) => (
          <Link key={bindingLimit} href={historyUrl(question, { tab: 'loads', bindingLimit })} className="link py-1">
            {LIMITS[bindingLimit as Enum<'LoadLimit'>]} on {decimal(loadCount)}
          </Link>
        ))}
    </figcaption>
  );
}
