import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLineBreaks, graphqlBreaks, planBreaks } from './breaks.ts';
import { problemBreaks } from './problem-breaks.ts';

// Each check is shown to fail on a break of what was really released, and to pass an addition.
const released = (file) => readFileSync(join(import.meta.dirname, 'released/f51322c', file), 'utf8');

function changed(file, change) {
  const [before, now] = [JSON.parse(released(file)), JSON.parse(released(file))];
  change(now);
  return [before, now];
}

test.each([
  ['  loadCount: Int!', '  vehicleCount: Int!', /loadCount was removed/],
  ['  departureDate: Date!\n', '  departureDate: Date\n', /Plan.departureDate changed type/],
  ['  SUPERSEDED\n', '  REPLACED\n', /SUPERSEDED was removed/],
  ['input TeamCreateInput {', 'input TeamCreateInput { country: String!', /required field country/],
  ['= CREATED', '= WEIGHT', /changed defaultValue/],
  ['input TeamCreateInput {', 'input TeamCreateInput { country: String', /^$/],
])('GraphQL: %j to %j', (from, to, expected) => {
  const before = released('schema.graphql');
  expect(before).toContain(from);
  expect(graphqlBreaks(before, before.replaceAll(from, to)).join('\n')).toMatch(expected);
});

const shipment = (schema) => schema.properties.shipments.items;
const key = (schema, name) => shipment(schema).properties[name];

test.each([
  ['problem.shipments[].group is no longer allowed', (now) => delete shipment(now).properties.group],
  ['problem.shipments[] has a stricter required', (now) => shipment(now).required.push('pieces')],
  ['problem.shipments[].weightKg has a stricter maximum', (now) => key(now, 'weightKg').maximum--],
  ['problem.shipments[].id has a stricter minLength', (now) => key(now, 'id').minLength++],
  ['problem.shipments[].id has a stricter maxLength', (now) => Object.assign(key(now, 'id'), { maxLength: 99 })],
  ['problem.shipments[].id has a stricter pattern', (now) => Object.assign(key(now, 'id'), { pattern: '^a' })],
  [
    'problem.shipments[].weightKg has a stricter type',
    (now) => Object.assign(key(now, 'weightKg'), { type: 'integer' }),
  ],
  ['problem.shipments[].pieces has another default', (now) => key(now, 'pieces').default++],
  ['problem.goal has a stricter enum', (now) => now.properties.goal.enum.pop()],
  ['problem.formatVersion has a stricter const', (now) => now.properties.formatVersion.const++],
  [
    'problem.metadata[] is no longer allowed',
    (now) => Object.assign(now.properties.metadata, { additionalProperties: false }),
  ],
  [
    'problem.vehicles[].count lost one of its forms',
    (now) => now.properties.vehicles.items.properties.count.anyOf.pop(),
  ],
  [
    'problem.incompatibleCategories[] has a stricter prefixItems',
    (now) => now.properties.incompatibleCategories.items.prefixItems[1].minLength++,
  ],
])('the problem format: %s', (expected, change) => {
  expect(problemBreaks(...changed('problem.schema.json', change))).toEqual([expected]);
});

test('the problem format may grow, loosen and be described anew', () => {
  const loosen = (now) => {
    shipment(now).properties.colour = { type: 'string' };
    shipment(now).required.pop();
    now.properties.goal.enum.push('speed');
    now.properties.formatVersion = { default: 1, type: 'number', enum: [1, 2] };
    Object.assign(key(now, 'pieces'), { type: 'number', maximum: 1e12, description: 'Other words.' });
    shipment(now).properties.group = { anyOf: [key(now, 'group'), { type: 'null' }] };
  };
  expect(problemBreaks(...changed('problem.schema.json', loosen))).toEqual([]);
});

test('the command line', () => {
  const change = (now) => {
    delete now.worker;
    now.start = [...now.start.filter((part) => part !== '--port <>'), '--port', '--new', '<>'];
  };
  expect(commandLineBreaks(...changed('command-line.json', change))).toEqual([
    'start lost --port <>',
    'start needs another argument',
    'worker is gone',
  ]);
});

test('the plan format', () => {
  const [before, now] = changed('plans.json', ([{ plan }]) => {
    for (const load of plan.loads) delete load.bindingLimit;
    Object.assign(plan, { seed: '1', added: true });
  });
  expect(planBreaks(before[0].plan, now[0].plan)).toEqual(['plan.loads[].bindingLimit: string', 'plan.seed: number']);
});
