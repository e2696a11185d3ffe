import { type Database, newId, Prisma } from '@loadwright/db';

export interface Count {
  count: number;
  /** Until the count starts again from nothing. */
  secondsLeft: number;
}

/** The database's clock, on which all servers agree. */
const NOW_MS = Prisma.sql`(extract(epoch FROM now()) * 1000)::bigint`;

/**
 * Counts something by key, for every server on the database. A key's window opens with its first count, at the time
 * in `last_request`, and later counts do not prolong it.
 */
export class Tally {
  private readonly lapsed: Prisma.Sql;
  private readonly columns: Prisma.Sql;

  constructor(
    private readonly name: string,
    readonly windowSeconds: number,
  ) {
    const end = Prisma.sql`rate_limits.last_request + ${windowSeconds * 1000}::bigint`;
    this.lapsed = Prisma.sql`${end} <= ${NOW_MS}`;
    this.columns = Prisma.sql`count, ceil((${end} - ${NOW_MS}) / 1000.0)::int AS "secondsLeft"`;
  }

  async add(db: Database, key: string): Promise<Count> {
    const [count] = await db.$queryRaw<Count[]>`
      INSERT INTO rate_limits (id, key, count, last_request) VALUES (${newId()}::uuid, ${this.row(key)}, 1, ${NOW_MS})
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN ${this.lapsed} THEN 1 ELSE rate_limits.count + 1 END,
        last_request = CASE WHEN ${this.lapsed} THEN ${NOW_MS} ELSE rate_limits.last_request END
      RETURNING ${this.columns}`;
    return count;
  }

  async read(db: Database, key: string): Promise<Count> {
    const [count] = await db.$queryRaw<Count[]>`
      SELECT ${this.columns} FROM rate_limits WHERE key = ${this.row(key)} AND NOT ${this.lapsed}`;
    return count ?? { count: 0, secondsLeft: 0 };
  }

  async takeBack(db: Database, key: string): Promise<void> {
    await db.$executeRaw`UPDATE rate_limits SET count = count - 1 WHERE key = ${this.row(key)} AND count > 0`;
  }

  async forget(db: Database, key: string): Promise<void> {
    await db.$executeRaw`DELETE FROM rate_limits WHERE key = ${this.row(key)}`;
  }

  async forgetStartingWith(db: Database, start: string): Promise<void> {
    await db.$executeRaw`DELETE FROM rate_limits WHERE starts_with(key, ${this.row(start)})`;
  }

  async forgetLapsed(db: Database): Promise<void> {
    await db.$executeRaw`DELETE FROM rate_limits WHERE starts_with(key, ${this.row('')}) AND ${this.lapsed}`;
  }

  private row(key: string): string {
    return `${this.name}|${key}`;
  }
}
