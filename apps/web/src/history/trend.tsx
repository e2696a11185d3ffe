import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { Loaded, Section } from '../ui/layout.tsx';
import { Filter } from '../ui/list-controls.tsx';
import { useView } from '../ui/use-view.ts';
import { AXIS, GRID, Hint, QUARTERS } from './chart-parts.tsx';
import { type MeasureKey, shown, useMeasures } from './measures.ts';
import { dayAt, placeOf, type Step, spanOf, stepFor } from './periods.ts';
import type { Figures, Question } from './question.ts';
import { loadsUrl, type Row, type Rows, useRows } from './rows.ts';

interface Point {
  place: number;
  now?: Row;
  before?: Row;
}

interface Series {
  label: string;
  key: MeasureKey;
  period: 'now' | 'before';
  stroke: string;
  /** So that colour is not the only signal. */
  strokeDasharray?: string;
}

const STEPS: Record<Step, string> = { DAY: 'Daily', WEEK: 'Weekly', MONTH: 'Monthly' };
const MOST_DOTS = 32;
const tickFormat = (parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-GB', { month: 'short', timeZone: 'UTC', ...parts });
const [DAY_TICK, MONTH_TICK] = [tickFormat({ day: 'numeric' }), tickFormat({ year: 'numeric' })];

export function Trend({ question, total }: { question: Question; total: Figures }): ReactNode {
  const view = useView();
  const measures = useMeasures();
  const keys = (Object.keys(measures) as MeasureKey[]).filter((key) => total[key] !== null);
  const choices = { fill: 'Utilisation', ...Object.fromEntries(keys.map((key) => [key, measures[key].label])) };
  const chosen = view.choice<string>('chart', choices) as MeasureKey | 'fill';
  const steps = { [stepFor(question)]: STEPS[stepFor(question)], ...STEPS };
  const step = view.choice('step', steps) as Step;
  const line = (key: MeasureKey, stroke: string, strokeDasharray?: string): Series => ({
    label: measures[key].label,
    key,
    period: 'now',
    stroke: `var(--color-${stroke})`,
    strokeDasharray,
  });
  const series: Series[] =
    chosen === 'fill'
      ? [
          line('weightUtilisation', 'accent'),
          line('volumeUtilisation', 'good', '7 3'),
          ...(total.floorUtilisation ? [line('floorUtilisation', 'warn', '2 3')] : []),
        ]
      : [line(chosen, 'accent'), { ...line(chosen, 'edge', '4 4'), label: 'The period before', period: 'before' }];
  const actions = (
    <>
      <Filter name="chart" label="Chart" options={choices} />
      <Filter name="step" label="Step" options={steps} />
    </>
  );
  return (
    <Section title="Over time" actions={actions}>
      <Loaded from={useRows(question, step)}>
        {(history) => <Chart question={question} history={history} step={step} series={series} />}
      </Loaded>
    </Section>
  );
}

function pointsOf(history: Rows, step: Step, withBefore: boolean): Point[] {
  const points = new Map<number, Point>();
  const last = placeOf(history.to, history, step);
  for (const [side, period] of [
    ['now', history],
    ['before', withBefore ? history.previous : null],
  ] as const)
    for (const row of period?.rows ?? []) {
      const place = placeOf(row.from, period as Rows, step);
      if (place <= last) points.set(place, { ...points.get(place), place, [side]: row });
    }
  return [...points.values()].sort((a, b) => a.place - b.place);
}

interface ChartProps {
  question: Question;
  history: Rows;
  step: Step;
  series: Series[];
}

function Chart({ question, history, step, series }: ChartProps): ReactNode {
  const router = useRouter();
  const measures = useMeasures();
  const { fraction, format } = measures[series[0].key];
  const points = pointsOf(
    history,
    step,
    series.some(({ period }) => period === 'before'),
  );
  const tick = (place: number): string =>
    (step === 'MONTH' ? MONTH_TICK : DAY_TICK).format(new Date(dayAt(place, history, step)));
  function hint(point: Point | undefined): ReactNode {
    const lines = series.flatMap(({ label, key, period }) => {
      const row = point?.[period];
      return row ? [[period === 'now' ? label : spanOf(row), shown(measures[key], row[key])]] : [];
    });
    return point && <Hint title={point.now ? spanOf(point.now) : 'No loads'} lines={lines} />;
  }
  return (
    <figure className="px-2 pb-3">
      <LineChart
        responsive
        aria-label="A chart over time. The breakdown below has the same figures as a table."
        className="h-76 w-full"
        style={{ cursor: 'pointer' }}
        data={points}
        margin={{ top: 8, right: 16, left: 4 }}
        onClick={({ activeLabel }) => {
          const row = points.find(({ place }) => place === Number(activeLabel))?.now;
          if (row) router.push(loadsUrl(question, row));
        }}
      >
        <CartesianGrid {...GRID} vertical={false} />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="place"
          domain={['dataMin', 'dataMax']}
          ticks={points.map(({ place }) => place)}
          minTickGap={24}
          padding={{ left: 12, right: 12 }}
          tickFormatter={tick}
        />
        <YAxis {...AXIS} width="auto" tickFormatter={format} {...(fraction && { domain: [0, 1], ticks: QUARTERS })} />
        <Tooltip cursor={GRID} isAnimationActive={false} content={({ payload }) => hint(payload[0]?.payload)} />
        {series.map(({ label, key, period, stroke, strokeDasharray }) => (
          <Line
            key={label}
            name={label}
            dataKey={(point: Point) => point[period]?.[key]}
            stroke={stroke}
            strokeDasharray={strokeDasharray}
            strokeWidth={2}
            dot={points.length <= MOST_DOTS && { r: 2.5, fill: stroke, strokeWidth: 0 }}
            connectNulls
            isAnimationActive={false}
          />
        ))}
      </LineChart>
      <figcaption className="flex flex-wrap justify-center gap-x-4 text-xs text-muted">
        {series.map(({ label, stroke, strokeDasharray }) => (
          <span key={label} className="flex items-center gap-1.5">
            <svg aria-hidden="true" width="24" height="4">
              <line x2="24" y1="2" y2="2" strokeWidth="2" stroke={stroke} strokeDasharray={strokeDasharray} />
            </svg>
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
