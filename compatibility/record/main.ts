// npm run record-release -- NAME [CHECKOUT]: keeps what a release offered and stored, for every later one to honour.
import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { commandLineOf, solveWith } from '../observe-command.ts';
import { recordDatabase } from './record-database.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const [name, given = ROOT] = process.argv.slice(2);
const checkout = resolve(given);
const folder = join(ROOT, 'compatibility/released', `${name}`);
if (!name || existsSync(folder) || !existsSync(join(checkout, 'apps/cli/dist'))) {
  console.error('Usage: npm run record-release -- NAME [CHECKOUT], with a new name and a checkout that is built.');
  process.exit(2);
}

const migrations = readdirSync(join(checkout, 'prisma/migrations')).filter((entry) => /^\d/.test(entry));
const fixture = join(ROOT, 'apps/api/fixtures/released', `${migrations.sort().at(-1)}.json`);
if (!existsSync(fixture)) writeFileSync(fixture, await recordDatabase(checkout));

const problems = readdirSync(join(ROOT, 'compatibility/problems')).sort();
const plans = await Promise.all([
  ...problems.map((problem) => solveWith(checkout, problem, [])),
  solveWith(checkout, 'defaults.json', ['--algorithm', 'hga', '--generations', '1']),
]);
const commandLine = await commandLineOf(checkout);
mkdirSync(folder, { recursive: true });
copyFileSync(join(checkout, 'schema.graphql'), join(folder, 'schema.graphql'));
copyFileSync(join(checkout, 'packages/solver/problem.schema.json'), join(folder, 'problem.schema.json'));
writeFileSync(join(folder, 'command-line.json'), `${JSON.stringify(commandLine, null, 2)}\n`);
writeFileSync(join(folder, 'plans.json'), `${JSON.stringify(plans, null, 2)}\n`);
console.log(`Commit ${folder} and ${fixture}.`);
