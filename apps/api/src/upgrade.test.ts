import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS_FOLDER } from '../../../packages/db/scripts/schema-diff.ts';
import { migrate } from '../../../packages/db/src/index.ts';
import { PASSWORD } from '../test-support/client.ts';
import { RELEASED, releasedDatabase } from '../test-support/released-database.ts';
import { testServer } from '../test-support/test-server.ts';

const bearer = (token) => ({ authorization: `Bearer ${token}` });

test.each(RELEASED)('what was stored as of %s opens whole, and can be worked on', async (lastMigration) => {
  const { database, tables, query, answer, apiToken } = await releasedDatabase(lastMigration);
  await migrate(database.pool, MIGRATIONS_FOLDER);
  for (const [name, rows] of Object.entries(tables))
    expect([name, (await database.pool.query(`SELECT FROM ${name}`)).rowCount]).toEqual([name, rows.length]);
  const server = await testServer({ database });
  onTestFinished(server.close);
  const planner = server.stranger();
  await planner.auth('sign-in/email', { email: 'planner@example.com', password: PASSWORD });
  expect(await planner.query(query)).toEqual(answer);
  if (apiToken) {
    const response = await server.stranger().post('/graphql', { query: '{ teams { name } }' }, bearer(apiToken));
    expect(await response.json()).toEqual({ data: { teams: [{ name: tables.teams[0].name }] } });
  }

  const planId = `Plan_${tables.plans[0].id}`;
  const { approvedVersion } = await planner.read(planId, 'approvedVersion { id }');
  const { version } = await planner.solve(planId);
  const comparison = `{ comparison(versionIds: ${JSON.stringify([approvedVersion.id, version.id])}) { moves { reference } inputDifferences { field } } }`;
  expect(await planner.query(comparison)).toEqual({ comparison: { moves: [], inputDifferences: [] } });
  await planner.mutate('planVersionRestore', { versionId: approvedVersion.id });
  await planner.mutate('planVersionDispatch', { versionId: approvedVersion.id });
});
