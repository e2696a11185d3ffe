import type pg from 'pg';

/**
 * Lends a connection and then ends it, which frees its locks and rolls back whatever was not committed.
 * It does not wait for `work` to notice that it was stopped, or that the connection broke in the middle of a COPY.
 */
export async function inSession<Result>(
  pool: pg.Pool,
  signal: AbortSignal | undefined,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    signal?.throwIfAborted();
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
      client.once('error', reject);
      work(client).then(resolve, reject);
    });
  } finally {
    client.release(true);
  }
}
