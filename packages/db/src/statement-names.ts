import { Prisma } from './generated/client.ts';

const MARK = '/* prepared */';
/**
 * Opens SQL of ours whose plan a connection may keep. Not for a join over a plan's lines: a plan that was made while
 * the tables were small would compare every pair of rows after a large import, until PostgreSQL next counts them.
 */
export const PREPARED: Prisma.Sql = Prisma.raw(MARK);

/** Prisma's own reads of one table. */
const PLAIN_READ = /^SELECT (?:"|COUNT|MIN)(?!.* JOIN )/s;
/** Each length of a list of ids is a statement of its own, and every connection holds each one that it has run. */
const MOST_VALUES = 8;
const MOST_NAMES = 400;

/** Names the statements that PostgreSQL takes longer to plan than to run, so that a connection prepares them once. */
export function statementNames(): (query: { sql: string; args: unknown[] }) => string {
  const names = new Map<string, string>();
  return ({ sql, args }) => {
    if (args.length > MOST_VALUES) return '';
    if (!names.has(sql) && names.size < MOST_NAMES && (sql.startsWith(MARK) || PLAIN_READ.test(sql)))
      names.set(sql, `read_${names.size}`);
    return names.get(sql) ?? '';
  };
}
