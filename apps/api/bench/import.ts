// Times imports over HTTP against the built command, and how long other requests wait meanwhile.
// npm run build && npx tsx --conditions=source apps/api/bench/import.ts [ROWS]
import { setTimeout as sleep } from 'node:timers/promises';
import writeExcelFile from 'write-excel-file/node';
import { Caller } from './caller.ts';
import { startPlatform } from './platform.ts';

type Cells = (string | number)[][];

const ROWS = Number(process.argv[2] ?? 50_000);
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
  const { ask, mutate, signUp } = new Caller(url);
  await signUp();
  let team = { id: '' };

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
    const start = performance.now();
    let seconds = 0;
    const importing = mutate(
      `import${step}`,
      input,
      'report { newCount changedCount fingerprint batch { id } }',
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

  console.log(`${ROWS.toLocaleString('en')} rows\n`);
  console.log('| Step | File | Time | Other requests, median | Worst |\n|---|---|---|---|---|');
  for (const [format, write] of Object.entries(WRITERS)) {
    const [first, second, third] = [
      await write(packingList(0)),
      await write(packingList(1)),
      await write(packingList(2)),
    ];
    const name = format.toUpperCase();
    // A team of its own, which remembers no corrections yet.
    ({ team } = await mutate('teamCreate', { name: 'Benchmark' }, 'team { id }'));
    await time(`${name}, preview`, 'Preview', first);
    const batchId = await time(`${name}, new batch`, 'Confirm', first);
    const corrections = [{ columns: { B: { field: 'ignore' }, F: { unit: 'lb' } } }];
    await time(`${name}, update of every row`, 'Confirm', second, { batchId });
    await time(`${name}, new batch with corrections`, 'Confirm', second, { corrections, allowRepeat: true });
    await time(`${name}, new batch with remembered ones`, 'Confirm', third);
  }
}

const platform = await startPlatform();
try {
  await measure(platform.url);
} finally {
  await platform.stop();
}
