import { type Database, readQueueFigures, type Spread } from '@loadwright/planning';
import { Gauge, Registry } from 'prom-client';
import { isDatabaseOutage, unlessSilent } from '../failures/database-outage.ts';

const PATIENCE_MS = 5000;

/** Read afresh for each scrape. Without the database they are left out, so that an outage is not an empty queue. */
export async function queueMetrics(db: Database): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `loadwright_${name}`, help, labelNames, registers: [registry] });
  function gaugeBy(label: string, name: string, help: string, values: Record<string, number>): void {
    const metric = gauge(name, help, label);
    for (const [key, value] of Object.entries(values)) metric.set({ [label]: key }, value);
  }

  const figures = await unlessSilent(readQueueFigures(db), PATIENCE_MS).catch((error) => {
    if (!isDatabaseOutage(error)) throw error;
  });
  gauge('database_up', 'Whether the database answered this scrape.').set(figures ? 1 : 0);
  if (!figures) return registry;
  const { queued, running, oldestQueuedSeconds, succeeded, failed, cancelled, solveSeconds, waitSeconds } = figures;
  gaugeBy('state', 'runs', 'Runs that wait for a worker, or are being solved.', { queued, running });
  gauge('oldest_queued_run_age_seconds', 'How long ago the oldest queued run was asked for.').set(oldestQueuedSeconds);
  gaugeBy('state', 'recent_runs', 'Runs that ended in the last hour.', { succeeded, failed, cancelled });
  gaugeBy('statistic', 'recent_solve_seconds', 'How long the last hour’s runs took to solve.', named(solveSeconds));
  gaugeBy('statistic', 'recent_wait_seconds', 'How long the last hour’s runs were queued.', named(waitSeconds));
  return registry;
}

const named = (spread: Spread): Record<string, number> =>
  spread ? { median: spread[0], p95: spread[1], max: spread[2] } : {};
