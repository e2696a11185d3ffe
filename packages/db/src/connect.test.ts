import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../test-support/test-database.ts';
import { connect } from './connect.ts';

test('every connection works in UTC, whatever the database’s own zone, and asks for no start-up option', async () => {
  const database = await testDatabase({ empty: true });
  onTestFinished(database.close);
  await database.pool.query(`ALTER DATABASE ${new URL(database.url).pathname.slice(1)} SET TimeZone = 'Asia/Tokyo'`);
  const { db, close } = connect(database.url, () => {});
  onTestFinished(close);
  const ask = () => db.$queryRaw`
    SELECT timestamptz '2027-01-11 08:30Z' AS moment, source FROM pg_settings WHERE name = 'TimeZone'`;
  expect(await Promise.all([ask(), ask(), ask()])).toEqual(
    Array(3).fill([{ moment: new Date('2027-01-11T08:30Z'), source: 'session' }]),
  );
});
