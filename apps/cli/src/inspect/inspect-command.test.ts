import { expect, test } from 'vitest';
import { example, runCommand, scratchFile } from '../../test-support/run-command.ts';
import { addInspectCommand } from './inspect-command.ts';

const inspect = (...args) => runCommand(addInspectCommand, ['inspect', ...args]);

test('it shows each shipment with its row, and the totals', async () => {
  const { exitCode, stdout } = await inspect(example('tbj10.csv'));
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^ +2 +1 +1,221 +1\.05 +1 +must load$/m);
  expect(stdout).toContain('42 shipments read: 61,849 kg, 109.1 m³.');
});

test('a bad row is bad input, and the good rows are still shown', async () => {
  const file = scratchFile('a.csv', 'reference,weight_kg,volume_m3\nA,1,1\nB,heavy,1');
  expect((await inspect(file)).stdout).toContain('Error in row 3, weight_kg: "heavy" is not a number.');
  const { exitCode, stdout } = await inspect(file, '--json');
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ shipments: [{ id: 'A' }], warnings: [], errors: [{ row: 3 }] });
});

test('a missing file gets the same shape of answer', async () => {
  const { exitCode, stdout } = await inspect('missing.csv', '--json');
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout).errors).toEqual([{ row: null, column: null, message: 'missing.csv does not exist.' }]);
});

const reading = async (text, ...flags) =>
  JSON.parse((await inspect(scratchFile('a.csv', text), '--json', ...flags)).stdout);

test('it shows how each column is read', async () => {
  const { exitCode, stdout } = await inspect(example('packing-list.csv'));
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^I +TOTAL G\.W\. \(KG\) +weight +kg +line /m);
  expect(stdout).toContain('5 shipments read: 9,267 kg, 105.38544 m³, 960 pieces.');
});

test('a question is bad input, and lists its flags', async () => {
  const { exitCode, stdout } = await inspect(scratchFile('a.csv', 'Ref,Qty,kg,Total CBM\nA,10,25,1'));
  expect(exitCode).toBe(2);
  expect(stdout).toMatch(/^Question: Beside "Qty".*\n +--per-piece .*\n +--per-line /m);
});

test.each([
  'Ref,Qty,kg,Total CBM\nA,10,25,1',
  'Ref,Qty,Cartons,Unit weight (kg),Total CBM\nA,100,10,5,1',
  'Ref,Qty,Total kg,Carton size (cm)\nA,10,90,60x40x50',
  'Ref;kg;CBM\nA;1.234;1',
  'Ref,kg,CBM,Due\nA,9,1,01/02/2030',
  'Ref,Weight (tons),CBM\nA,1,2',
  'Ref,Weight,CBM\nA,2,9',
  'Ref,Weight (kg),Weight (lb),CBM\nA,100,100,1',
  'Ref,kg\nA,100',
  'Ref,kg,CBM\nA,9,1\nA,9,1',
])('the flags of each answer settle %j in a way of their own', async (text) => {
  const [{ answers }] = (await reading(text)).questions;
  const outcomes = new Set();
  for (const { flags } of answers) {
    const { errors, shipments } = await reading(text, ...flags.split(' '));
    expect(errors).toEqual([]);
    outcomes.add(JSON.stringify(shipments));
  }
  expect(outcomes.size).toBe(answers.length);
});

test('columns are mapped by letter or heading, and rows mended or skipped', async () => {
  const flags = ['--column=A=reference', '--column=Waga=weight,t', '--column=C=volume', '--volume-unit=l'];
  const { shipments, errors } = await reading(
    'Numer;Waga;Obj\nA;?;3000\nB;?;?',
    ...flags,
    '--cell=B2=2',
    '--skip-rows=3-9',
  );
  expect([shipments, errors]).toMatchObject([[{ id: 'A', weightKg: 2000, volumeM3: 3 }], []]);
});

test.each([
  ['--column=B=heaviness', '--column must be one of reference,'],
  ['--column=Z=weight', 'column Z'],
  ['--column=Mass=weight', 'No column has the heading "Mass"'],
  ['--weight-unit=m', '--weight-unit must be one of kg,'],
  ['--skip-rows=9-3', '--skip-rows must look like'],
])('%s is refused', async (flag, cause) => {
  expect((await reading('Ref,kg,CBM\nA,9,1', flag)).errors).toMatchObject([
    { message: expect.stringContaining(cause) },
  ]);
});

test('it shows a list of vehicles', async () => {
  const { exitCode, stdout } = await inspect(example('fleet.csv'), '--vehicles');
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^ +2 +Curtainsider +24,000 +90 +13\.6 +any +950$/m);
});
