import { expect, test } from 'vitest';
import { isDate } from './dates.ts';

test('only a day of the calendar is a date', () => {
  const mangled = ['', 'nonsense', '2027-02-29', '2027-13-01', '2027-1-1', '0002-01-01', '2027-01-11T08:00'];
  expect([...mangled, '2028-02-29', '1900-01-01'].filter(isDate)).toEqual(['2028-02-29', '1900-01-01']);
});
