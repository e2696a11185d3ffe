/** Prisma's own reads of one table. SQL that we write depends too much on its values to keep a plan. */
const PLAIN_READ = /^SELECT "(?!.* JOIN )/s;
/** Each length of a list of ids is a statement of its own, and every connection holds each one that it has run. */
const MOST_VALUES = 8;
const MOST_NAMES = 400;

/** Names the statements that PostgreSQL takes longer to plan than to run, so that a connection prepares them once. */
export function statementNames(): (query: { sql: string; args: unknown[] }) => string {
  const names = new Map<string, string>();
  return ({ sql, args }) => {
    if (args.length > MOST_VALUES) return '';
    if (!names.has(sql) && names.size < MOST_NAMES && PLAIN_READ.test(sql)) names.set(sql, `read_${names.size}`);
    return names.get(sql) ?? '';
  };
}
