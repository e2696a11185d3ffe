import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { resetPassword } from '@loadwright/api';
import { reachEmbeddedPostgres } from '@loadwright/db';
import { Refusal } from '@loadwright/planning';
import { EXIT } from '../exit-codes.ts';
import { openExistingDatabase } from '../serve/open-database.ts';
import { runTask, type Service } from '../serve/service.ts';
import { StartUpError } from '../serve/start-up-error.ts';
import type { ResetFlags } from './reset-password-command.ts';

export async function reset(address: string, { dataDir, passwordStdin }: ResetFlags): Promise<never> {
  if (passwordStdin && process.stdin.isTTY) {
    console.error('Pipe the password in: typed here, it would show on the screen.');
    process.exit(EXIT.badInput);
  }
  const chosen = passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : undefined;
  return runTask(async (service) => {
    if (chosen && /[\r\n]/.test(chosen)) throw new StartUpError('The password must be one line.', EXIT.badInput);
    const url = service.environment.DATABASE_URL ?? (await reach(service, resolve(dataDir)));
    const { db } = await openExistingDatabase(service, url);
    const { email, password, activeApiTokens } = await resetPassword(db, address, chosen).catch((error) => {
      throw error instanceof Refusal ? new StartUpError(error.message, EXIT.badInput) : error;
    });
    const lines = [
      `${email} has a new password, and is signed out everywhere.`,
      chosen === undefined &&
        `  Password: ${password}\nPass it on privately. They can change it on their Account page.`,
      activeApiTokens > 0 &&
        `Their API tokens (${activeApiTokens}) still work. Revoke them on the Team page if need be.`,
    ];
    console.log(lines.filter(Boolean).join('\n'));
  });
}

async function reach({ onStop }: Service, dataDir: string): Promise<string> {
  const postgres = await reachEmbeddedPostgres(dataDir);
  onStop(postgres.stop);
  return postgres.url;
}
