import { expect, test } from 'vitest';
import { dayAt, placeOf, presetsOf } from './periods.ts';

test('presets cross the turn of the year', () => {
  const presets = presetsOf('2028-01-31', { from: '2026-05-05', to: '2028-01-31' });
  expect(presets).toMatchObject({
    'Last 7 days': { from: '2028-01-25', to: '2028-01-31' },
    'Last month': { from: '2027-12-01', to: '2027-12-31' },
    'This year': { from: '2028-01-01', to: '2028-12-31' },
  });
  expect(Object.keys(presets)[0]).toBe('Last 90 days');
});

test('the default period takes in approved departures that lie ahead', () => {
  const [period] = Object.values(presetsOf('2027-03-31', { from: '2027-04-02', to: '2027-04-02' }));
  expect(period).toEqual({ from: '2027-01-01', to: '2027-04-02' });
});

test.each([
  ['DAY', '2027-01-04', 5, '2027-01-04'],
  ['WEEK', '2027-01-03', 0, '2026-12-28'],
  ['WEEK', '2027-01-04', 1, '2027-01-04'],
  ['MONTH', '2027-02-28', 2, '2027-02-01'],
])('by %s, %s is at place %i of a period that starts on a Wednesday', (step, date, place, start) => {
  const period = { from: '2026-12-30', to: '2027-12-31' };
  expect([placeOf(date, period, step), dayAt(place, period, step)]).toEqual([place, start]);
});
