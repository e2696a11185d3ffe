import { Prisma, type Transaction } from '@loadwright/db';

const PAGE_SIZE = 1000;

/** All rows of a query, fetched a page at a time so that other requests run in between. It needs a transaction. */
export async function readInPages<Row>(tx: Transaction, query: Prisma.Sql): Promise<Row[]> {
  await tx.$executeRaw`DECLARE pages NO SCROLL CURSOR FOR ${query}`;
  const rows: Row[] = [];
  for (let full = true; full; ) {
    const page = await tx.$queryRaw<Row[]>`FETCH ${Prisma.raw(`${PAGE_SIZE}`)} FROM pages`;
    rows.push(...page);
    full = page.length === PAGE_SIZE;
  }
  await tx.$executeRaw`CLOSE pages`;
  return rows;
}
