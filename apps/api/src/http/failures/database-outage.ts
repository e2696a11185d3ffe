/** Prisma's, the network's, and PostgreSQL's own for a broken connection, a shutdown, a start-up or a full house. */
const OUTAGE_CODE =
  /^(P100[128]|P1017|P2024|P2037|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|0800[01346]|57P0[123]|53300)$/;
const OUTAGE_KINDS = ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout', 'TooManyConnections'];
/** pg and Prisma give these no code of their own. Prisma may put lines of its own before them. */
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|Client (has encountered a connection error|was closed) and is not queryable|Transaction API error: Unable to start a transaction)/m;

const DEEPEST_CAUSE = 6;
/** Far longer than looking up one row takes on a busy server. */
const PATIENCE_MS = 10_000;

interface Layer {
  code?: unknown;
  originalCode?: unknown;
  kind?: string;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

class DatabaseSilence extends Error {}

/** Whether an error, under whatever wrapped it, means that the database is away and not that we have a bug. */
export function isDatabaseOutage(error: unknown, depth: number = 0): boolean {
  if (typeof error !== 'object' || error === null || depth > DEEPEST_CAUSE) return false;
  const { code, originalCode, kind = '', message, cause, meta } = error as Layer;
  return (
    error instanceof DatabaseSilence ||
    OUTAGE_CODE.test(`${originalCode ?? code}`) ||
    OUTAGE_KINDS.includes(kind) ||
    OUTAGE_MESSAGE.test(`${message}`) ||
    [cause, meta?.driverAdapterError].some((inner) => isDatabaseOutage(inner, depth + 1))
  );
}

/** Gives up on a database that hangs. The query may still run later, so this is not for a caller's change. */
export function unlessSilent<Result>(query: PromiseLike<Result>, patienceMs: number = PATIENCE_MS): Promise<Result> {
  let timer: NodeJS.Timeout;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DatabaseSilence(`No answer within ${patienceMs / 1000} s`)), patienceMs);
  });
  return Promise.race([query, silence]).finally(() => clearTimeout(timer));
}
