import { expect, test } from 'vitest';
import { vehicleFrom } from './vehicle-flag.ts';

test.each([
  ['40hc', { id: '40hc', maxWeightKg: 26_540, volumeFactor: 0.85 }],
  ['40HC:any', { id: '40hc', count: null }],
  ['40hc:2,cost=1800,kg=21000,id=box', { id: 'box', count: 2, cost: 1800, maxWeightKg: 21_000, maxVolumeM3: 76.3 }],
])('%s is a preset', (text, vehicle) => {
  expect(vehicleFrom(text)).toMatchObject(vehicle);
});

test('with both limits, the name of a preset is only a name', () => {
  expect(vehicleFrom('40hc,kg=1,m3=2')).toEqual({ id: '40hc', maxWeightKg: 1, maxVolumeM3: 2 });
});

test.each([
  ['41hc:2', /no preset "41hc". Choose from 20ft, 40ft, 40hc/],
  ['40hc:two', /must be a number/],
  ['40hc:2,count=3', /gives count twice/],
])('%s is refused', (text, message) => {
  expect(() => vehicleFrom(text)).toThrow(message);
});
