import type pg from 'pg';

export interface Hearing {
  onMessage(payload: string): void;
  /** Listening has begun, or begun again. Whatever was said before is lost. */
  onConnected(): void;
}

const RETRY_MS = 1000;

/** Listens on a channel, through restarts of the database, until the function that it returns is called. */
export function listen(pool: pg.Pool, channel: string, { onMessage, onConnected }: Hearing): () => void {
  let stopped = false;
  let retry: NodeJS.Timeout | undefined;
  let held: pg.PoolClient | undefined;

  function hangUp(): void {
    held?.release(true);
    held = undefined;
    clearTimeout(retry);
    if (!stopped) retry = setTimeout(connect, RETRY_MS);
  }

  async function connect(): Promise<void> {
    try {
      const client = await pool.connect();
      held = client;
      if (stopped) return hangUp();
      client.on('error', () => client === held && hangUp());
      client.on('notification', ({ payload = '' }) => onMessage(payload));
      await client.query(`LISTEN ${client.escapeIdentifier(channel)}`);
      onConnected();
    } catch {
      hangUp();
    }
  }

  connect();
  return () => {
    stopped = true;
    hangUp();
  };
}
