import { expect, test } from 'vitest';
import { daysAfter } from '../format/dates.ts';
import { monthOf, relativeDay } from './days.ts';

test('months end where the calendar does', () => {
  expect(monthOf('2028-02-10')).toEqual({ from: '2028-02-01', to: '2028-02-29' });
  expect(monthOf(daysAfter('2027-01-01', -1))).toEqual({ from: '2026-12-01', to: '2026-12-31' });
});

test('days near today are named by it', () => {
  const names = [-3, -1, 0, 1, 2].map((days) => relativeDay(daysAfter('2027-03-28', days), '2027-03-28'));
  expect(names).toEqual(['3 days ago', 'Yesterday', 'Today', 'Tomorrow', expect.stringMatching(/^Tue,? 30 Mar$/)]);
});
