import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../test-support/test-database.ts';
import { newId } from './index.ts';
import { PREPARED, statementNames } from './statement-names.ts';

test('a connection prepares a plain read and marked SQL, and not a long list, a join or other SQL', async () => {
  const { db, close } = await testDatabase();
  onTestFinished(close);
  const prepared = await db.$transaction(async (tx) => {
    for (const length of [1, 1, 50])
      await tx.plan.findMany({ where: { id: { in: Array.from({ length }, () => newId()) } } });
    await tx.plan.findMany({ where: { team: { name: 'Dispatch' } } });
    for (const name of ['a', 'b', 'c']) await tx.$queryRaw`${PREPARED} SELECT name FROM teams WHERE name = ${name}`;
    return tx.$queryRaw`
      SELECT statement, (generic_plans + custom_plans)::int AS uses FROM pg_prepared_statements ORDER BY 2`;
  });
  expect(prepared).toEqual([
    { statement: expect.stringContaining('"id" IN ($1)'), uses: 2 },
    { statement: expect.stringContaining('FROM teams WHERE name = $1'), uses: 3 },
  ]);
});

test('no two statements share a name, and the names run out', () => {
  const nameOf = statementNames();
  const names = Array.from({ length: 1000 }, (_, index) => nameOf({ sql: `SELECT "c${index}"`, args: [] }));
  const given = names.filter(Boolean);
  expect([given.length, new Set(given).size]).toEqual([400, 400]);
  expect(nameOf({ sql: 'SELECT "c7"', args: [] })).toBe(names[7]);
});
