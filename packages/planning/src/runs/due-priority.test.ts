import { expect, test } from 'vitest';
import { priorityIn } from './due-priority.ts';

const day = (date) => new Date(`2027-01-${date}`);

test.each([
  [
    [[0, 11], [0, 12], [0], [3]],
    [4, 0, 0, 3],
  ],
  [
    [[0, 10], [2, 11], [1]],
    [2, 4, 1],
  ],
  [
    [[5, 11], [1]],
    [5, 1],
  ],
  [
    [
      [0, 11],
      [7, 11],
    ],
    [0, 7],
  ],
  [
    [[0, 11], [9, 11], [1_000_000], [4]],
    [2, 3, 1, 0],
  ],
])('priorities and due days %j become %j', (lines, priorities) => {
  const shipments = lines.map(([priority, due]) => ({ priority, dueDate: due ? day(due) : null }));
  expect(shipments.map(priorityIn({ dueFirst: true, departureDate: day(11) }, shipments))).toEqual(priorities);
});
