import { expect, onTestFinished, test } from 'vitest';
import { testDatabase } from '../../../packages/db/test-support/test-database.ts';
import { Client } from '../../api/test-support/client.ts';
import { seedTeam } from '../../api/test-support/seed-team.ts';
import { startPlatform } from '../test-support/running-command.ts';

const ROUNDS = 4;

// Within one process a team's changes queue up, so only two processes show that the database orders them too.
test('changes that race from two servers have one sound outcome', { timeout: 400_000 }, async () => {
  const database = await testDatabase();
  onTestFinished(database.close);
  const env = { DATABASE_URL: database.url };
  const servers = await Promise.all([startPlatform([], env), startPlatform(['--no-worker'], env)]);
  const [here, there] = servers.map(({ url }) => new Client(url));
  await here.signUp();
  there.cookie = here.cookie;
  const team = await seedTeam(undefined, here);
  const truck = await team.vehicle({ count: null });

  const inbox = there.subscribe('subscription ($id: ID!) { inboxUpdated(teamId: $id) { waiting { id } } }', {
    id: team.teamId,
  });
  for (let round = 0; round < ROUNDS; round++) {
    const [shared, edited] = await team.ship({}, {});
    const plans = await Promise.all(
      [shared, shared, edited].map((id) => team.plan({ shipmentIds: [id], vehicles: [{ vehicleId: truck }] })),
    );
    const [first, second, third] = await Promise.all(plans.map((id) => team.submitted(id)));
    await inbox.until(({ waiting }) => waiting.some(({ id }) => id === third));
    const approve = (client, versionId) => client.refusal('planVersionApprove', { versionId });

    const rivals = await Promise.all([approve(here, first), approve(there, second)]);
    expect(rivals.flat().map(({ code }) => code)).toEqual(['CONFLICT']);
    expect(await here.read(shared, 'allocatedPieces')).toEqual({ allocatedPieces: 1 });

    // Either the edit comes first and the version is stale, or the approval does and holds the pieces.
    const edit = () => there.refusal('shipmentUpdate', { shipmentId: edited, pieces: 2, weightKg: 99_000 });
    const delayed = (action, late) => new Promise((resolve) => setTimeout(resolve, late ? 5 : 0)).then(action);
    const [approval, change] = await Promise.all([
      delayed(() => approve(here, third), round % 2),
      delayed(edit, 1 - (round % 2)),
    ]);
    const outcome = [
      approval[0]?.code,
      change[0]?.code,
      await team.stateOf(third),
      await here.read(edited, 'weightKg allocatedPieces'),
    ];
    expect([
      [undefined, 'CONFLICT', 'APPROVED', { weightKg: 1000, allocatedPieces: 1 }],
      ['STALE', undefined, 'SUBMITTED', { weightKg: 99_000, allocatedPieces: 0 }],
    ]).toContainEqual(outcome);
  }
});
