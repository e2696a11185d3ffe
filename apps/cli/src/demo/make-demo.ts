import { resolve } from 'node:path';
import { reachOrCreateEmbeddedPostgres } from '@loadwright/db';
import { createOperatorDemo, Refusal } from '@loadwright/planning';
import { EXIT } from '../exit-codes.ts';
import { openDatabase } from '../serve/open-database.ts';
import { runTask, type Service } from '../serve/service.ts';
import { StartUpError } from '../serve/start-up-error.ts';
import { printable } from '../terminal/printable.ts';
import type { DemoFlags } from './demo-command.ts';

export function makeDemo({ dataDir, email, days, timeZone = localZone() }: DemoFlags): Promise<never> {
  return runTask(async (service) => {
    const url = service.environment.DATABASE_URL ?? (await embed(service, resolve(dataDir)));
    const { db } = await openDatabase(service, url);
    if (process.stderr.isTTY) console.error('Solving the demo’s plans…');
    const { team, created, owner } = await createOperatorDemo(db, email, { days, timeZone }).catch((error) => {
      throw error instanceof Refusal ? new StartUpError(error.message, EXIT.badInput) : error;
    });
    const plans = await db.plan.count({ where: { teamId: team.id } });
    const shipments = await db.shipment.count({ where: { teamId: team.id } });
    const contents = `${plans} plans and ${shipments.toLocaleString('en')} shipments`;
    const lines = [
      `The demo team "${printable(team.name)}" ${created ? 'is ready' : 'is there already'}, with ${contents}.`,
      owner
        ? `Sign in as ${owner.email}, and choose it in the list of teams.`
        : 'It goes to the first account: run `loadwright start` if it is not running, and sign up.',
      'To delete it, use the button at the top of any of its pages.',
    ];
    console.log(lines.join('\n'));
  });
}

/** This may be a new user's first command, so there may be no data yet. */
async function embed({ onStop }: Service, dataDir: string): Promise<string> {
  const postgres = await reachOrCreateEmbeddedPostgres(dataDir);
  onStop(postgres.stop);
  return postgres.url;
}

function localZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone?.includes('/') && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}
