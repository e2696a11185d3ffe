// Times a year's history and the list pages on 1,000,000 lines and 100,000 loads.
// npm run build && npx tsx --conditions=source apps/api/bench/history.ts [FOLDER]
// A folder keeps the data, which takes minutes to make, for the next run.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { connect, reachEmbeddedPostgres } from '../../../packages/db/src/index.ts';
import { Caller } from './caller.ts';
import { startPlatform } from './platform.ts';
import { percentile, timed } from './timing.ts';

const REPEATS = Number(process.env.REPEATS ?? 40);
const YEAR = 'from: "2026-01-01", to: "2026-12-31"';
const FIGURES =
  '{ label loadCount weightKg volumeM3 weightUtilisation volumeUtilisation floorUtilisation cost costPerTonne }';
const LOAD =
  'departureDate destinations weightKg cost weightUtilisation load { vehicleName unit } plan { name } version { number }';

const [folder] = process.argv.slice(2);
const seeded = folder !== undefined && existsSync(folder);
const platform = await startPlatform(folder);
const { ask, mutate, read, send, signIn, signUp } = new Caller(platform.url);

async function seed(): Promise<void> {
  await signUp();
  await mutate('teamCreate', { name: 'Bench' });
  const { pool, close } = connect((await reachEmbeddedPostgres(platform.dataDir)).url, console.error);
  await pool.query(await readFile(new URL('year-of-loads.sql', import.meta.url), 'utf8'));
  await pool.query('VACUUM ANALYZE');
  await pool.query('CHECKPOINT');
  await close();
}

/** After one request that is not timed. */
async function measure(title: string, teamId: string, queries: Record<string, string>): Promise<void> {
  console.log(`\n| ${title} | Median, ms | p95, ms |\n|---|--:|--:|`);
  for (const [label, fields] of Object.entries(queries)) {
    await read(teamId, fields);
    const times: number[] = [];
    while (times.length < REPEATS) times.push(await timed(() => read(teamId, fields)));
    console.log(`| ${label} | ${percentile(times, 50)} | ${percentile(times, 95)} |`);
  }
}

function historyQueries(vehicleId: string): Record<string, string> {
  const year = (fields: string, filter = ''): string => `history(${YEAR}, filter: { ${filter} }) { ${fields} }`;
  const rows = (groupBy: string): string => `total ${FIGURES} rows(groupBy: ${groupBy}) ${FIGURES}`;
  const groupings = ['day', 'week', 'month', 'vehicle', 'planner', 'destination', 'customer'];
  const loads = (order: string): string => `loads(${order}) { totalCount nodes { ${LOAD} } }`;
  return {
    Total: year(`total ${FIGURES}`),
    ...Object.fromEntries(groupings.map((name) => [`Total, and by ${name}`, year(rows(name.toUpperCase()))])),
    'One vehicle, by destination': year(rows('DESTINATION'), `vehicleId: "${vehicleId}"`),
    'One destination, by week': year(rows('WEEK'), 'destination: "Town 7"'),
    'One customer, by destination': year(rows('DESTINATION'), 'customer: "Customer 35"'),
    Scatter: year('scatter { loadCount minWeightPercent maxWeightPercent minVolumePercent maxVolumePercent }'),
    'Left behind, by shipment': year('leftBehind(groupBy: SHIPMENT) { label count commonestReason }'),
    'Left behind, by reason': year('leftBehind(groupBy: REASON) { label count weightKg }'),
    'The lines left behind': year('leftBehindLines { totalCount nodes { reference reason plan { name } } }'),
    'The loads, latest first': year(loads('direction: DESC')),
    'The loads, emptiest first': year(loads('sortBy: FILL')),
    'What there is to filter by': 'historyExtent { from to vehicles { id name } destinations customers }',
  };
}

function listQueries(): Record<string, string> {
  const line = 'id reference customer destination weightKg volumeM3 state dueDate batch { name } conflictsWith { id }';
  const shipments = (given: string): string =>
    `shipments(${given}) { totalCount totals { weightKg volumeM3 } pageInfo { endCursor } nodes { ${line} } }`;
  const version = '{ number state loadCount weightUtilisation volumeUtilisation carried { loadCount } }';
  const plans = (given: string): string =>
    `plans(${given}) { totalCount nodes { name approvedVersion ${version} submittedVersion ${version} latestVersion ${version} } }`;
  const open = 'filter: { states: [OPEN] }';
  return {
    'Open shipments': shipments(open),
    'Open shipments, by weight': shipments(`${open}, sortBy: WEIGHT`),
    'Open shipments, a search': shipments('filter: { states: [OPEN], search: "so-52499" }'),
    'All shipments': shipments('first: 50'),
    'All shipments, by weight': shipments('sortBy: WEIGHT'),
    'All shipments, one customer': shipments('filter: { customer: "Customer 35" }'),
    'All shipments, a search': shipments('filter: { search: "so-52499" }'),
    'All shipments, a search that all match': shipments('filter: { search: "parts" }'),
    Plans: plans('sortBy: DEPARTURE_DATE, direction: DESC'),
    'Plans, a search': plans('filter: { search: "tour 49" }'),
    'The home page': `due: shipments(filter: { states: [OPEN], dueBy: "2026-12-31" }, sortBy: DUE_DATE, first: 6) {
      totalCount nodes { reference } } upcomingPlans(first: 6) { totalCount nodes { name } } inbox { waiting { id } }
      utilisationTotal(from: "2026-12-01", to: "2026-12-31") ${FIGURES}`,
    'Audit log': 'auditEvents { totalCount nodes { action createdAt actor { name } plan { name } } }',
  };
}

try {
  if (seeded) await signIn();
  else console.log(`Seeded in ${Math.round((await timed(seed)) / 1000)} s`);
  const [{ id: teamId, vehicles }] = await ask('{ result: teams { id vehicles(first: 1) { nodes { id } } } }');
  const { total, loads } = (await read(teamId, `history(${YEAR}) { total { loadCount } loads { totalCount } }`))
    .history;
  if (total.loadCount !== 100_000 || loads.totalCount !== 100_000) throw new Error('The history lacks some loads.');
  await measure('A year', teamId, historyQueries(vehicles.nodes[0].id));
  await measure('A page of 50', teamId, listQueries());
  const file = `/downloads/teams/${teamId}/history/loads.csv?from=2026-01-01&to=2026-12-31`;
  console.log(`\nAll loads as CSV: ${await timed(async () => (await send(file)).arrayBuffer())} ms`);
} finally {
  await platform.stop();
}
