import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measured, UNIT_SYSTEMS } from '../format/units.ts';
import { fromText, readFields, toText } from './field-values.ts';

const specOf = (measure, system = 'US') => ({ name: measure, ...measured('', UNIT_SYSTEMS[system][measure]) });
const MEASURES = ['weight', 'volume', 'floor', 'length'];

test('what is typed in US units is stored in metric, and shows again as it was typed', () => {
  const typed = { weight: '45000', volume: '2390.5', floor: '53', length: '48' };
  const stored = MEASURES.map((measure) => fromText(specOf(measure), typed[measure]));
  expect(stored).toEqual([20_411.657, 67.691422, 16.154, 1.219]);
  expect(MEASURES.map((measure, index) => toText(specOf(measure), stored[index]))).toEqual(Object.values(typed));
});

test('any stored value survives its field, in either system', () => {
  const cases = [fc.constantFrom(...MEASURES), fc.constantFrom('METRIC', 'US'), fc.nat({ max: 1e9 })];
  const property = fc.property(...cases, (measure, system, baseUnits) => {
    const [spec, value] = [specOf(measure, system), baseUnits / (measure === 'volume' ? 1e6 : 1e3)];
    expect(toText(spec, value)).toMatch(/^\d+(\.\d+)?$/);
    expect(fromText(spec, toText(spec, value))).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a field that was not touched is not sent', () => {
  const [specs, stored] = [[specOf('weight'), specOf('length')], { weight: 1000, length: 1.2 }];
  const form = new FormData();
  form.set('weight', toText(specs[0], 1000));
  form.set('length', '40');
  form.set('description', 'Twolines');
  expect(readFields(form, [...specs, { name: 'description' }], { ...stored, description: 'Two\nlines' })).toEqual({
    length: 1.016,
  });
});
