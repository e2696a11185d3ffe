import { describe, expect, test, vi } from 'vitest';
import { example, runCommand, scratchFile } from '../../test-support/run-command.ts';
import { addSolveCommand } from './solve-command.ts';

const solve = (...args) => runCommand(addSolveCommand, ['solve', ...args]);
const planOf = async (...args) => JSON.parse((await solve(...args, '--json')).stdout);
const problemWith = (shipment) => ({
  shipments: [{ id: 'a', weightKg: 5, volumeM3: 5, ...shipment }],
  vehicles: [{ id: 'van', maxWeightKg: 10, maxVolumeM3: 10, count: 3 }],
});
const [PAPER, SHEET] = [example('tbj10.json'), example('tbj10.csv')];

test("the paper's case is a table and a verdict", async () => {
  const { exitCode, stdout, stderr } = await solve(PAPER, '--time-limit', '60');
  expect([exitCode, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^TBJ10 #1 +10,000 +100% +16\.81 +100% +weight +1, 12, 14, 15, 17, 23, 29, 37$/m);
  expect(stdout).toContain('1 vehicle, 100% full by weight and 100% by volume. 34 pieces stay behind. No plan fills');
});

test('a sheet is solved with vehicles from flags', async () => {
  const plan = await planOf(SHEET, '--goal', 'cost', '--vehicle', 'truck,kg=40000,m3=90,count=any,cost=7');
  expect(plan).toMatchObject({ status: 'optimal', objective: 14, unloaded: [] });
});

test('a packing list is solved with a preset', async () => {
  const plan = await planOf(example('packing-list.csv'), '--vehicle', '40hc:2', '--work-limit=1000');
  expect(plan).toMatchObject({ loads: [{ vehicle: '40hc' }, { vehicle: '40hc' }], unloaded: [] });
});

test('vehicles come from a sheet, shipments from a JSON list, and answers from flags', async () => {
  const list = scratchFile('list.json', [{ Ref: 'A', Qty: 10, 'Weight (t)': 2, CBM: 1 }]);
  const args = [list, '--vehicles', example('fleet.csv'), '--goal=cost'];
  expect((await planOf(...args)).errors[0].message).toContain('Answer with --per-piece or --per-line.');
  expect((await planOf(...args, '--per-piece')).loads).toMatchObject([{ vehicle: 'Curtainsider', weightKg: 20_000 }]);
  expect((await planOf(...args, '--per-line')).loads).toMatchObject([{ vehicle: 'Rigid', weightKg: 2000 }]);
});

test('hga takes its parameters', async () => {
  const plan = await planOf(PAPER, '--algorithm=hga', '--generations=1', '--initial-temperature=9', '--seed=4');
  expect(plan).toMatchObject({ algorithm: 'hga', seed: 4, trace: [{ temperature: 9 }, { temperature: 9 }] });
});

test('it starts from an earlier plan, even one that PowerShell saved', async () => {
  const loads = [{ vehicle: 'van', unit: 3, shipments: [{ id: 'a', pieces: 1 }] }];
  const earlier = scratchFile('plan.json', Buffer.from(`\ufeff${JSON.stringify({ loads })}`, 'utf16le'));
  expect(await planOf(scratchFile('p.json', problemWith({})), '--start-from', earlier)).toMatchObject({ loads });
});

test('Ctrl-C prints the best plan so far', async () => {
  const before = process.listeners('SIGINT');
  const running = planOf(PAPER, '--algorithm=hga', '--generations=1000000', '--time-limit=100', '--mutation-rate=0');
  const interrupt = await vi.waitUntil(() => process.listeners('SIGINT').find((heard) => !before.includes(heard)), 1e5);
  interrupt('SIGINT');
  expect(await running).toMatchObject({ status: 'feasible', stopReason: 'stopped' });
  expect(process.listeners('SIGINT')).toEqual(before);
});

test('no plan is exit code 3, with the cause', async () => {
  const { exitCode, stdout } = await solve(scratchFile('p.json', problemWith({ weightKg: 11, mustLoad: true })));
  expect(exitCode).toBe(3);
  expect(stdout).toMatch(/^No plan is possible\. .*"a".*11 kg/);
});

test("control characters in a user's text do not reach the terminal", async () => {
  const id = 'a\x1b[2J\x9b\u202e\nb';
  const file = scratchFile('p.json', problemWith({ id }));
  expect((await solve(file)).stdout).toContain('a\\u001b[2J\\u009b\\u202e b');
  const { stdout } = await solve(file, '--json');
  expect(stdout).toMatch(/^[\n -~]+$/);
  expect(JSON.parse(stdout).loads[0].shipments[0].id).toBe(id);
});

describe('bad input is exit code 2, and names its place', () => {
  const pinned = 'id,weight_kg,volume_m3,pinned_to\n\nA,1,1,bus';
  test.each([
    ['missing.json', () => ['missing.json']],
    ['broken.json', () => [scratchFile('broken.json', '{"shipments": [')]],
    ['shipments[0].weightKg', () => [scratchFile('p.json', problemWith({ weightKg: -1 }))]],
    ['row 2, volume_m3', () => [scratchFile('s.csv', 'id,weight_kg,volume_m3\nA,1,big'), '--vehicle=kg=1,m3=1']],
    ['row 3, pinnedTo[0].vehicle', () => [scratchFile('s.csv', pinned), '--vehicle=kg=1,m3=1']],
    ['--vehicle', () => [SHEET]],
    ['--vehicle kg', () => [SHEET, '--vehicle=van,kg=,m3=1']],
    ['--vehicle 1, maxVolumeM3', () => [SHEET, '--vehicle=van,kg=1']],
    ['--vehicles, row 2, count', () => [SHEET, '--vehicles', example('fleet.csv')]],
    ['--goal', () => [PAPER, '--goal=speed']],
    ['--algorithm', () => [PAPER, '--algorithm=magic']],
    ['--time-limit', () => [PAPER, '--time-limit=-1']],
    ['--seed', () => [PAPER, '--seed=lucky']],
    ['--generations', () => [PAPER, '--generations=5']],
    ['--cooling-rate', () => [PAPER, '--algorithm=hga', '--cooling-rate=2']],
    ['tbj10.json', () => [PAPER, '--start-from', PAPER]],
  ])('%s', async (place, args) => {
    const text = await solve(...args());
    expect(text).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining(`${place}: `) });
    const { errors } = await planOf(...args());
    expect(errors).toEqual([{ path: expect.stringContaining(place), message: expect.any(String) }]);
  });
});
