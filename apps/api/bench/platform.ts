import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Platform {
  url: string;
  dataDir: string;
  pid: number;
  stop(): Promise<void>;
}

const COMMAND = fileURLToPath(new URL('../../cli/bin/loadwright.js', import.meta.url));

/** The built command on a loopback port, with its embedded database. Without a folder, its data goes when it stops. */
export async function startPlatform(keptIn?: string, variables: Record<string, string> = {}): Promise<Platform> {
  console.log(`${cpus().length} × ${cpus()[0].model}; load ${loadavg()[0].toFixed(1)}; Node ${process.version}`);
  const dataDir = keptIn ?? (await mkdtemp(join(tmpdir(), 'loadwright-bench-')));
  const server = spawn(process.execPath, [COMMAND, 'start', '--port', '0', '--data-dir', dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, DATABASE_URL: undefined, LOADWRIGHT_LOG_LEVEL: 'warn', ...variables },
  });
  const exited = once(server, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\/\/[\d.:]+/.exec(text)?.map(resolve));
    exited.then(() => reject(new Error('The server did not start. Run `npm run build` first.')));
  });
  return {
    url,
    dataDir,
    pid: server.pid as number,
    async stop(): Promise<void> {
      server.kill();
      await exited;
      if (!keptIn) await rm(dataDir, { recursive: true });
    },
  };
}
