import type { Database } from '@loadwright/planning';
import { Counter, collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { queueMetrics } from './queue-metrics.ts';

/** Each comes from a fixed set of ours, so that no client can add series without end. */
interface RequestLabels {
  route: string;
  field?: string;
  status?: number;
  errorCode?: string;
}

export interface Metrics {
  countRequest(labels: RequestLabels, seconds: number): void;
  /** Of Prometheus's text format. */
  contentType: string;
  render(): Promise<string>;
}

export function createMetrics(db: Database): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const requests = new Counter({
    name: 'loadwright_requests_total',
    help: 'Requests that this server answered.',
    labelNames: ['route', 'field', 'status', 'error'],
    registers: [registry],
  });
  const durations = new Histogram({
    name: 'loadwright_request_duration_seconds',
    help: 'How long this server took to answer.',
    labelNames: ['route', 'field'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10, 30],
    registers: [registry],
  });
  return {
    countRequest({ route, field = '', status, errorCode = '' }, seconds) {
      requests.inc({ route, field, status: status ?? '', error: errorCode });
      durations.observe({ route, field }, seconds);
    },
    contentType: registry.contentType,
    render: async () => Registry.merge([registry, await queueMetrics(db)]).metrics(),
  };
}
