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
