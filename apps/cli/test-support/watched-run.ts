import { expect } from 'vitest';
import { until } from './deployment.ts';

/** A run that goes on until it is stopped, unless its plan is an easy one or `settings` say otherwise. */
export async function watchedRun(client, planId, settings = {}) {
  const { run } = await client.mutate('runStart', { planId, timeLimitSeconds: 3600, ...settings }, 'run { id }');
  const { id } = run;
  const read = () => client.read(id, 'state startedAt progress { objective }');
  const searchingSince = async (earlier) => {
    const { state, startedAt, progress } = await read();
    return state === 'RUNNING' && startedAt !== earlier && progress.length > 0 && startedAt;
  };
  return {
    id,
    state: async () => (await read()).state,
    /** Gives when it was taken up. With that as `earlier`, it waits for the next time. */
    searching: (earlier = undefined) => until(() => searchingSince(earlier)),
    async succeeded() {
      expect(await client.ended(id)).toMatchObject({ state: 'SUCCEEDED', failure: null });
    },
    async stop() {
      await client.mutate('runStop', { runId: id });
      await this.succeeded();
    },
    versions: async () => (await client.read(planId, 'versions { totalCount }')).versions.totalCount,
  };
}
