// Times imports over HTTP against the built command, and how long other requests wait meanwhile.
// npm run build && npx tsx --conditions=source apps/api/bench/import.ts [ROWS]
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import writeExcelFile from 'write-excel-file/node';

type Cells = (string | number)[][];

const ROWS = Number(process.argv[2] ?? 50_000);
const BIN = fileURLToPath(new URL('../../cli/bin/loadwright.js', import.meta.url));
const PROBE_PAUSE_MS = 50;

/** A packing list of ten columns. Each edition has other weights in every row. */
function packingList(edition: number): Cells {
  const spread = (row: number, step: number, most: number): number => Math.ceil((((row + 1) * step) % 1) * most);
  const headings =
    'Reference,Description,Customer,Destination,Pieces,Total weight (kg),Total volume (m3),Ready date,Due date,Priority';
  const rows = Array.from({ length: ROWS }, (_, row) => [
    `SO-${100_000 + row}`,
    `Machine parts, lot ${spread(row, Math.E, 9000)}`,
    `Customer ${spread(row, Math.LN2, 400)}`,
    `Depot ${spread(row, Math.LN10, 60)}`,
    spread(row, Math.SQRT1_2, 12),
    (spread(row, Math.SQRT2, 20_000) + edition) / 10,
    spread(row, Math.PI, 800) / 100,
    `2027-01-${10 + spread(row, Math.LOG2E, 9)}`,
    `2027-02-${10 + spread(row, Math.LOG10E, 9)}`,
    row % 3,
  ]);
  return [headings.split(','), ...rows];
}

const WRITERS: Record<string, (cells: Cells) => Promise<Buffer>> = {
  csv: async (cells) =>
    Buffer.from(
      cells.map((row) => row.map((cell) => (`${cell}`.includes(',') ? `"${cell}"` : cell)).join()).join('\n'),
    ),
  xlsx: (cells) => writeExcelFile(cells).toBuffer(),
};

async function measure(url: string): Promise<void> {
  const headers = { 'content-type': 'application/json', cookie: '' };
  const account = { name: 'Benchmark', email: 'benchmark@example.com', password: randomUUID() };
  const signUp = await fetch(`${url}/api/auth/sign-up/email`, {
    method: 'POST',
    headers,
    body: JSON.stringify(account),
  });
  headers.cookie = signUp.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

  async function ask<Result>(query: string, input?: object): Promise<Result> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables: { input } }),
    });
    const { data, errors } = (await response.json()) as {
      data?: { result: Result & { userErrors?: unknown[] } };
      errors?: unknown;
    };
    if (errors || !data || data.result.userErrors?.length) throw new Error(JSON.stringify(errors ?? data));
    return data.result;
  }
  let team = { id: '' };
  const foundTeam = (): Promise<{ team: typeof team }> =>
    ask('mutation { result: teamCreate(input: { name: "Benchmark" }) { team { id } } }');

  /** Prints a row of the table, and returns the batch. */
  async function time(
    title: string,
    step: 'Preview' | 'Confirm',
    file: Buffer,
    more: object = {},
  ): Promise<string | undefined> {
    const input = {
      teamId: team.id,
      kind: 'SHIPMENTS',
      fileName: title,
      contentBase64: file.toString('base64'),
      ...more,
    };
    const query = `mutation ($input: Import${step}Input!) {
      result: import${step}(input: $input) { report { newCount changedCount fingerprint batch { id } } userErrors { message } } }`;
    const start = performance.now();
    let seconds = 0;
    const importing = ask<{ report: { newCount: number; changedCount: number; batch?: { id: string } } }>(
      query,
      input,
    ).finally(() => {
      seconds = (performance.now() - start) / 1000;
    });
    const waits: number[] = [];
    const probing = (async (): Promise<void> => {
      while (!seconds) {
        const asked = performance.now();
        await ask('{ result: teams { name } }');
        waits.push(performance.now() - asked);
        await sleep(PROBE_PAUSE_MS);
      }
    })();
    const [{ report }] = await Promise.all([importing, probing]);
    if (report.newCount + report.changedCount !== ROWS) throw new Error(`Rows went missing: ${JSON.stringify(report)}`);
    waits.sort((a, b) => a - b);
    const [median, worst] = [waits[waits.length >> 1], waits[waits.length - 1]].map(Math.round);
    console.log(
      `| ${title} | ${(file.length / 1e6).toFixed(1)} MB | ${seconds.toFixed(1)} s | ${median} ms | ${worst} ms |`,
    );
    return report.batch?.id;
  }

  console.log(
    `${ROWS.toLocaleString('en')} rows, ${availableParallelism()} × ${cpus()[0].model}, load average ${loadavg()[0].toFixed(1)}\n`,
  );
  console.log('| Step | File | Time | Other requests, median | Worst |\n|---|---|---|---|---|');
  for (const [format, write] of Object.entries(WRITERS)) {
    const [first, second, third] = [
      await write(packingList(0)),
      await write(packingList(1)),
      await write(packingList(2)),
    ];
    const name = format.toUpperCase();
    // A team of its own, which remembers no corrections yet.
    ({ team } = await foundTeam());
    await time(`${name}, preview`, 'Preview', first);
    const batchId = await time(`${name}, new batch`, 'Confirm', first);
    const corrections = [{ columns: { B: { field: 'ignore' }, F: { unit: 'lb' } } }];
    await time(`${name}, update of every row`, 'Confirm', second, { batchId });
    await time(`${name}, new batch with corrections`, 'Confirm', second, { corrections, allowRepeat: true });
    await time(`${name}, new batch with remembered ones`, 'Confirm', third);
  }
}

const folder = mkdtempSync(join(tmpdir(), 'loadwright-bench-'));
const server = spawn(process.execPath, [BIN, 'start', '--port', '0', '--data-dir', folder], {
  env: { PATH: process.env.PATH },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const closed = once(server, 'close');
try {
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (chunk) => {
      printed += chunk;
      const address = /running at (\S+)\n/.exec(printed)?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error('The server did not start. Run `npm run build` first.')));
  });
  await measure(url);
} finally {
  server.kill('SIGINT');
  await closed;
  rmSync(folder, { recursive: true });
}
