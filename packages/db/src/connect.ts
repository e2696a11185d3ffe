import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { statementNames } from './statement-names.ts';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export interface Connection {
  db: Database;
  /** For what Prisma cannot do: migrations, backups and LISTEN. */
  pool: pg.Pool;
  close(): Promise<void>;
}

const POOL_SIZE = 20;
/** A new connection is slow for its first queries, so they are kept from one rush to the next. */
const IDLE_MS = 300_000;
const CONNECT_TIMEOUT_MS = 15_000;
/** Long enough to store the largest plan that is accepted. */
const TRANSACTION_TIMEOUT_MS = 120_000;
/** A process that stalls inside a transaction loses it, and with it its team's lock. */
const STALL_TIMEOUT_MS = 30_000;
const SESSION_SETTINGS = [
  // Prisma reads and writes timestamps as if the session were in UTC.
  "SET TimeZone = 'UTC'",
  `SET idle_in_transaction_session_timeout = ${STALL_TIMEOUT_MS}`,
  // Compiling a query takes longer than even a year's history takes to sum, and its groups fit in that memory.
  "SET jit = off; SET work_mem = '32MB'",
].join('; ');
const KEEP_ALIVE_MS = 10_000;

/** `onError` hears of connections that break while idle; the pool replaces them. */
export function connect(url: string, onError: (error: Error) => void): Connection {
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    idleTimeoutMillis: IDLE_MS,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Or a listener would never learn that its server's machine has gone.
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    onConnect(client) {
      // A busy connection fails its query. Without a listener, it would also end the process.
      client.on('error', () => {});
      // Not as start-up options, which a pooler may refuse.
      return client.query(SESSION_SETTINGS);
    },
  });
  // `end` returns before the sockets have closed, so a server that stops next can still break them.
  pool.on('error', (error) => pool.ending || onError(error));
  const db = new PrismaClient({
    adapter: new PrismaPg(pool, { statementNameGenerator: statementNames() }),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
  });
  return {
    db,
    pool,
    async close(): Promise<void> {
      await db.$disconnect();
      await pool.end();
    },
  };
}
