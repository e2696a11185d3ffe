// Times lists, bulk changes and downloads on the built command: `npx tsx apps/api/bench/lists.ts [ROWS]`.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, Caller } from './caller.ts';
import { startPlatform } from './platform.ts';
import { timed } from './timing.ts';

const ROWS = Number(process.argv[2] ?? 100_000);
const BATCHES = 10;
const VEHICLES_A_FILE = 1000;
const PAGE = 'totalCount totals { weightKg } pageInfo { endCursor } nodes { id reference conflictsWith { id } }';

const platform = await startPlatform();
const { send, mutate, read, signUp } = new Caller(platform.url);

/** The median time, and the longest that another request had to wait meanwhile. */
async function measure(label: string, repeats: number, work: () => Promise<unknown>): Promise<void> {
  const [times, waits]: number[][] = [[], []];
  const watching = (async () => {
    for (; times.length < repeats; await sleep(20))
      waits.push(await timed(async () => (await send('/healthz')).text()));
  })();
  while (times.length < repeats) times.push(await timed(work));
  await watching;
  console.log(`| ${label} | ${times.sort((a, b) => a - b)[repeats >> 1]} | ${Math.max(...waits)} |`);
}

const spread = (index: number, step: number, range: number): number => Math.floor((((index + 1) * step) % 1) * range);

function importRows(teamId: string, kind: string, heading: string, rows: unknown[][]): Promise<Answer> {
  const contentBase64 = Buffer.from([heading, ...rows].join('\n')).toString('base64');
  return mutate('importConfirm', { teamId, kind, fileName: `${rows[0][0]}.csv`, contentBase64 });
}

async function seed(): Promise<string> {
  await signUp();
  const { id: teamId } = (await mutate('teamCreate', { name: 'Bench' }, 'team { id }')).team;
  const shipments = Array.from({ length: ROWS }, (_, index) => [
    ...[
      `SO-${index}`,
      `Machine parts in crates of kind ${index % 977}`,
      `Customer ${index % 400}`,
      `Town ${index % 90}`,
    ],
    ...[50 + spread(index, Math.SQRT2, 900), 1 + spread(index, Math.PI, 3), `2027-01-${10 + (index % 20)}`],
  ]);
  const heading = 'reference,description,customer,destination,weight_kg,volume_m3,due_date';
  for (let batch = 0; batch < BATCHES; batch++)
    await importRows(teamId, 'SHIPMENTS', heading, shipments.splice(0, Math.ceil(ROWS / BATCHES)));
  return teamId;
}

async function measureShipments(teamId: string): Promise<void> {
  const list = (args: string): Promise<Answer> => read(teamId, `shipments(${args}) { ${PAGE} }`);
  const open = 'filter: { states: [OPEN] }';
  const { endCursor } = (await list('sortBy: WEIGHT, direction: DESC')).shipments.pageInfo;
  const views = {
    'first page, with count and totals': open,
    'by reference': `${open}, sortBy: REFERENCE`,
    'by weight, last page': `${open}, sortBy: WEIGHT, after: "${endCursor}"`,
    'by customer': `${open}, sortBy: CUSTOMER`,
    'by due date': `${open}, sortBy: DUE_DATE`,
    'one destination and due date': 'filter: { destination: "town 7", dueBy: "2027-01-20" }',
    'search with one match': `filter: { search: "so-${ROWS - 1}" }`,
    'search that all match, by weight': 'filter: { search: "parts" }, sortBy: WEIGHT',
  };
  for (const [label, args] of Object.entries(views)) await measure(`Shipments: ${label}`, 7, () => list(args));
  await measure('Shipments: select all', 3, () => read(teamId, 'shipments { ids }'));
  const { ids: shipmentIds } = (await read(teamId, 'shipments { ids }')).shipments;
  await measure('Shipments: change all', 1, () =>
    mutate('shipmentsBulkUpdate', { teamId, shipmentIds, priority: 1, addCategories: ['dry'] }),
  );
}

async function measureDownloads(label: string, stem: string, formats: string[]): Promise<void> {
  for (const format of formats)
    await measure(`${label} as ${format.toUpperCase()}`, 1, async () =>
      (await send(`/downloads/${stem}.${format}`)).arrayBuffer(),
    );
}

async function measureVersion(teamId: string): Promise<void> {
  const [batch] = (await read(teamId, 'batches { nodes { id } }')).batches.nodes;
  const { ids: shipmentIds } = (await read(teamId, `shipments(filter: { batchId: "${batch.id}" }) { ids }`)).shipments;
  await mutate('vehicleCreate', { teamId, name: 'Curtainsider', maxWeightKg: 24_500, maxVolumeM3: 90, count: null });
  const { plan } = await mutate(
    'planCreate',
    { teamId, name: 'Bench', departureDate: '2027-01-11', shipmentIds },
    'plan { id }',
  );
  let { run } = await mutate('runStart', { planId: plan.id, timeLimitSeconds: 3 }, 'run { id }');
  for (; !run.version && !run.failure; await sleep(500))
    run = await read(run.id, 'id version { id } failure { message }');
  if (run.failure) throw new Error(run.failure.message);
  await mutate('planVersionSubmit', { versionId: run.version.id });
  await mutate('planVersionApprove', { versionId: run.version.id });
  const label = `Version of ${shipmentIds.length.toLocaleString('en')} lines`;
  await measureDownloads(label, `versions/${run.version.id}`, ['json', 'csv', 'xlsx', 'pdf']);
}

async function measureVehicles(teamId: string): Promise<void> {
  const rows = Array.from({ length: ROWS }, (_, index) => [
    `Truck ${index}`,
    5000 + spread(index, Math.PI, 20_000),
    60,
  ]);
  while (rows.length > 0)
    await importRows(teamId, 'VEHICLES', 'name,max_weight_kg,max_volume_m3', rows.splice(0, VEHICLES_A_FILE));
  const views = { 'first page': 'first: 50', 'by weight': 'sortBy: WEIGHT', search: `search: "truck ${ROWS - 1}"` };
  for (const [label, args] of Object.entries(views))
    await measure(`Vehicles: ${label}`, 7, () =>
      read(teamId, `vehicles(${args}) { totalCount nodes { name countOverrides { date } } }`),
    );
}

try {
  console.log(`${ROWS} rows`);
  const teamId = await seed();
  console.log('\n| Request | Time, ms | Longest wait of another, ms |\n|---|--:|--:|');
  await measureShipments(teamId);
  await measureDownloads('Shipments: all', `teams/${teamId}/shipments`, ['json', 'csv', 'xlsx']);
  await measureVersion(teamId);
  await measureVehicles(teamId);
} finally {
  await platform.stop();
}
