import { expect, test } from 'vitest';
import { periodBefore } from './period-before.ts';

test.each([
  ['a day', '2027-03-01', '2027-03-01', '2027-02-28', '2027-02-28'],
  ['a week', '2027-01-04', '2027-01-10', '2026-12-28', '2027-01-03'],
  ['a month, after a shorter one', '2028-03-01', '2028-03-31', '2028-02-01', '2028-02-29'],
  ['a quarter', '2027-01-01', '2027-03-31', '2026-10-01', '2026-12-31'],
  ['a year, after a leap year', '2029-01-01', '2029-12-31', '2028-01-01', '2028-12-31'],
  ['part of a month', '2027-03-01', '2027-03-10', '2027-02-19', '2027-02-28'],
])('before %s', (_, from, to, ...before) => {
  expect(Object.values(periodBefore({ from, to }))).toEqual(before);
});

test.each([
  ['1900-01-01', '1900-01-02'],
  ['2000-01-01', '9999-12-31'],
  ['2027-01-02', '2027-01-01'],
])('there is none before %s to %s', (from, to) => {
  expect(periodBefore({ from, to })).toBeNull();
});
