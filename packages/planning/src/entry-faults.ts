export {
  IDEMPOTENCY_KEY_HOURS,
  idempotently,
  type KeyedRequest,
  LONGEST_IDEMPOTENCY_KEY,
} from './idempotency/idempotently.ts';
export * from './idempotency/recall-records.ts';
export * from './runs/claim-next-run.ts';
export { MOST_QUEUED_RUNS, onRunQueued } from './runs/queue.ts';
export * from './upkeep/delete-expired.ts';
