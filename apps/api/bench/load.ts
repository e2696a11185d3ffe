// Fifty people of one team browse, edit and approve for a minute while a solve runs; then the design's rules are checked.
// npm run build && npx tsx --conditions=source apps/api/bench/load.ts
import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, Caller } from './caller.ts';
import { DashboardUser, type Log } from './dashboard-user.ts';
import { invariantsHold } from './invariants.ts';
import { type Desk, join, newDesk, newPlan } from './office.ts';
import { startPlatform } from './platform.ts';
import { day, editor, HISTORY, HOME, INBOX, PLANS, planPage, SHIPMENTS } from './screens.ts';
import { percentile } from './timing.ts';

const PEOPLE = { VIEWER: 30, PLANNER: 15, APPROVER: 5 };
const SECONDS = 60;
/** While people arrive and the server's code is compiled. Its errors count, and its times are reported apart. */
const WARM_UP_SECONDS = 20;
/** The mean pause between one person's steps. Each is from half to one and a half times that. */
const THINK_MS = Number(process.env.THINK_MS ?? 5000);

type Step = (user: DashboardUser, round: number) => Promise<unknown>;

function browsing(desks: Desk[]): Step[] {
  return [
    (user) => user.open(HOME),
    (user) => user.open(PLANS),
    (user, round) => user.open(planPage(desks[round % desks.length].planId, 1, false)),
    (user) => user.open(SHIPMENTS),
    (user) => user.open(HISTORY),
  ];
}

function editing(desk: Desk): Step[] {
  const { planId, loads, spareShipmentId: shipmentId } = desk;
  const openPlan: Step = (user) => user.open(planPage(planId, desk.version.number, true));
  let edits = 0;
  return [
    (user) => user.open(SHIPMENTS),
    (user, round) => user.change('shipmentUpdate', { shipmentId, weightKg: 100 + round }),
    openPlan,
    (user) => user.open(editor(desk.version.id)),
    async (user, round) => {
      // Each edit takes another line off the solver's plan.
      const dropped = edits++ % loads.length;
      const changed = loads.map((load, place) => (place === dropped ? { ...load, lines: load.lines.slice(1) } : load));
      const input = { versionId: desk.version.id, loads: changed };
      desk.version = (await user.mutate('planVersionEdit', input, 'version { id number }'))?.version ?? desk.version;
      await openPlan(user, round);
    },
    (user) => user.change('planVersionSubmit', { versionId: desk.version.id }),
  ];
}

/** Each approver looks after some of the planners. */
function approving(desks: Desk[]): Step[] {
  let chosen: Answer;
  return [
    async (user) => {
      const team = await user.open(INBOX);
      chosen = team?.inbox.waiting.findLast(({ plan }: Answer) => desks.some(({ planId }) => planId === plan.id));
    },
    async (user) => chosen && user.open(planPage(chosen.plan.id, chosen.number, true)),
    async (user) => chosen && user.change('planVersionApprove', { versionId: chosen.id }),
  ];
}

function report({ times, errors }: Log): void {
  const all = [...times.values()].flat();
  console.log('\n| Request | Count | Median, ms | p95, ms | Longest, ms |\n|---|--:|--:|--:|--:|');
  for (const [name, each] of [...[...times].sort(), ['All', all] as const])
    console.log(`| ${name} | ${each.length} | ${[50, 95, 100].map((rank) => percentile(each, rank)).join(' | ')} |`);
  console.log(`\n${Math.round(all.length / SECONDS)} requests a second; ${errors.length} errors`, ...new Set(errors));
}

const platform = await startPlatform();
try {
  const admin = new Caller(platform.url);
  await admin.signUp();
  const start = performance.now();
  const { id: teamId } = (await admin.mutate('demoCreate', {}, 'team { id }')).team;
  console.log(`The demo team took ${((performance.now() - start) / 1000).toFixed(1)} s`);
  const roles = Object.entries(PEOPLE).flatMap(([role, count]) => Array<string>(count).fill(role));
  const people: Caller[] = [];
  for (const role of roles) people.push(await join(admin, teamId, role, people.length));
  const desks: Desk[] = [];
  for (const planner of people.filter((_, place) => roles[place] === 'PLANNER'))
    desks.push(await newDesk(planner, teamId, day(1)));
  const { planId } = await newPlan(admin, teamId, day(2), 1000);
  const solve = { planId, goal: 'FILL', timeLimitSeconds: 2 * SECONDS };
  const { run } = await admin.mutate('runStart', solve, 'run { id }');
  await sleep(3000);

  const log: Log = { times: new Map(), errors: [] };
  const browse = browsing(desks);
  const end = Date.now() + (WARM_UP_SECONDS + SECONDS) * 1000;
  setTimeout(() => {
    console.log(`Warming up: p95 ${percentile([...log.times.values()].flat(), 95)} ms`);
    log.times.clear();
  }, WARM_UP_SECONDS * 1000);
  await Promise.all(
    people.map(async (person, place) => {
      const rank = place - roles.indexOf(roles[place]);
      const own = desks.filter((_, desk) => desk % PEOPLE.APPROVER === rank);
      const steps = { VIEWER: browse, APPROVER: approving(own) }[roles[place]] ?? editing(desks[rank]);
      await sleep(THINK_MS * Math.random());
      const user = new DashboardUser(person, teamId, log);
      // Colleagues do not start on the same step; a planner's first four need none before them.
      let round = { VIEWER: rank, PLANNER: rank % 4 }[roles[place]] ?? 0;
      for (; Date.now() < end; await sleep(THINK_MS * (0.5 + Math.random())))
        await steps[round % steps.length](user, round++);
      await user.close();
    }),
  );
  report(log);
  const { state } = await admin.read(run.id, 'state');
  console.log(`The solve is still ${state.toLowerCase()}.`);
  const sound = await invariantsHold(platform.dataDir, admin);
  if (!sound || log.errors.length > 0 || state !== 'RUNNING') process.exitCode = 1;
} finally {
  await platform.stop();
}
