// Run by check-install.mjs in the folder where Loadwright is installed. Its argument is `{ uid, gid }` as JSON.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { signUp, startPlatform } from '../platform-client.mjs';

process.env.LOADWRIGHT_LOG_LEVEL = 'warn';

const DAY = '2030-01-07';
const account = JSON.parse(process.argv[2]);
const installed = (path) => readFileSync(`node_modules/loadwright/${path}`);
// `--no` keeps npx from fetching some other package of this name if the install is broken.
const NPX = ['--no', '--', 'loadwright'];
const loadwright = (...args) => execFileSync('npx', [...NPX, ...args], { ...account, encoding: 'utf8' });

assert.equal(loadwright('--version').trim(), JSON.parse(installed('package.json')).version);
assert.match(loadwright('--help'), /^Usage: loadwright.*\n {2}start /s);
console.log('✓ --version and --help');

const { url, stop } = await startPlatform('npx', [...NPX, 'start', '--port', '0'], account);
const planner = await signUp(url, { name: 'Planner', email: 'planner@example.com' });
const page = await (await planner.get('/')).text();
const assets = [...page.matchAll(/(?:src|href)="(\/_next\/[^"]+)"/g)].map(([, path]) => path);
assert(page.includes('Loadwright') && assets.length > 0, 'The dashboard is not served.');
for (const path of assets) assert((await (await planner.get(path)).text()).length > 0);
console.log('✓ start, sign up, and the dashboard with its scripts');

const teamId = (await planner.mutate('teamCreate', { name: 'Dispatch' }, 'team { id }')).team.id;
for (const [kind, fileName] of Object.entries({ SHIPMENTS: 'monday.csv', VEHICLES: 'fleet.csv' })) {
  const contentBase64 = installed(`examples/${fileName}`).toString('base64');
  await planner.mutate('importConfirm', { teamId, kind, fileName, contentBase64 });
}
const { plan } = await planner.mutate('planCreate', { teamId, name: 'Monday', departureDate: DAY }, 'plan { id }');
const versionId = await planner.solve(plan.id, { goal: 'COST' });
await planner.mutate('planVersionSubmit', { versionId });
await planner.mutate('planVersionApprove', { versionId });
const { state, unloadedPieces, ...carried } = await planner.read(versionId, 'state unloadedPieces loadCount weightKg');
assert.deepEqual({ state, unloadedPieces }, { state: 'APPROVED', unloadedPieces: 0 });
console.log(`✓ import, solve and approve: ${carried.weightKg} kg on ${carried.loadCount} vehicles`);

const history = await planner.read(teamId, `utilisationTotal(from: "${DAY}", to: "${DAY}") { loadCount weightKg }`);
assert.deepEqual(history.utilisationTotal, carried);
for (const [format, start] of Object.entries({ pdf: '%PDF', xlsx: 'PK' }))
  assert((await (await planner.get(`/downloads/versions/${versionId}.${format}`)).text()).startsWith(start));
console.log('✓ history, and the loading list as PDF and XLSX');

await stop();
assert(!existsSync('.loadwright/postgres/postmaster.pid'), 'The database outlived Ctrl-C.');
console.log('✓ Ctrl-C stops it');
