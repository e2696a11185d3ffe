import { setImmediate as letOthersRun } from 'node:timers/promises';
import { serialize } from 'node:v8';
import { runOnThread, type ThreadLimits, ThreadOverrun } from '../threads.ts';
import { UnwritableTable } from './table.ts';

/** Rows on their way to a thread. Copying bytes takes no time; copying 100,000 rows at once would. */
export async function asBytes(rows: unknown[]): Promise<Uint8Array> {
  await letOthersRun();
  return serialize(rows);
}

export async function writeOnThread(name: string, job: unknown, limits?: ThreadLimits): Promise<Uint8Array> {
  try {
    return await runOnThread(name, job, limits);
  } catch (error) {
    if (error instanceof ThreadOverrun)
      throw new UnwritableTable(`Writing this file ${error.message}. Choose CSV instead.`);
    throw error;
  }
}
