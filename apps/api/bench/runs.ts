// Watches the memory of a server with its worker over many runs.
// npm run build && npx tsx --conditions=source apps/api/bench/runs.ts [RUNS]
import { Caller } from './caller.ts';
import { invariantsHold } from './invariants.ts';
import { newPlan, solved } from './office.ts';
import { startPlatform } from './platform.ts';

const RUNS = Number(process.argv[2] ?? 1000);
const STAGES = 10;
const AT_ONCE = 2;
const token = crypto.randomUUID();

const platform = await startPlatform(undefined, { LOADWRIGHT_METRICS_TOKEN: token });

async function megabytes(): Promise<{ heap: number; resident: number }> {
  const response = await fetch(`${platform.url}/metrics`, { headers: { authorization: `Bearer ${token}` } });
  const text = await response.text();
  const gauge = (name: string): number => Math.round(Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)?.[1]) / 1e6);
  return { heap: gauge('nodejs_heap_size_used_bytes'), resident: gauge('process_resident_memory_bytes') };
}

try {
  const admin = new Caller(platform.url);
  await admin.signUp();
  const { id: teamId } = (await admin.mutate('teamCreate', { name: 'Bench' }, 'team { id }')).team;
  console.log('\n| Runs | Seconds | Lowest heap, MB | Resident, MB |\n|--:|--:|--:|--:|');
  for (let stage = 1; stage <= STAGES; stage++) {
    const start = performance.now();
    const { planId } = await newPlan(admin, teamId, '2027-01-11', 12);
    // The heap is lowest just after a collection, and that is what a leak would raise.
    const heaps: number[] = [];
    for (let done = 0; done < RUNS / STAGES; done += AT_ONCE) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => solved(admin, planId, 'id')));
      heaps.push((await megabytes()).heap);
    }
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(
      `| ${(stage * RUNS) / STAGES} | ${seconds} | ${Math.min(...heaps)} | ${(await megabytes()).resident} |`,
    );
  }
  if (!(await invariantsHold(platform.dataDir, admin))) process.exitCode = 1;
} finally {
  await platform.stop();
}
