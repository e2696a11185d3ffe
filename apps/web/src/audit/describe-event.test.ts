import { expect, test } from 'vitest';
import { describeEvent } from './describe-event.ts';

test.each([
  ['version.created', { number: 4 }, 'made version 4'],
  ['version.created', { number: 4, origin: 'RESTORE', parent: 2 }, 'restored version 2 as version 4'],
  ['version.created', { number: 4, origin: 'EDIT', parent: 3 }, 'made version 4 by adjusting version 3'],
  [
    'vehicle.updated',
    { name: 'Van', changed: ['maxWeightKg', 'maxVolumeM3', 'cost'] },
    'changed the vehicle “Van”: maximum weight, maximum volume and cost',
  ],
  [
    'team.updated',
    { unitSystem: 'US', allowSelfApproval: false },
    'set the units to US and approving one’s own version to not allowed',
  ],
  ['team.categories_updated', { add: [{ first: 'acid', second: 'food' }], remove: [] }, 'kept “acid” and “food” apart'],
  ['plan.pins_updated', { pinned: 0, unpinned: 1 }, 'unpinned 1 shipment'],
  ['batch.updated', { batch: 'May', added: 0, changed: 2 }, 'updated “May” from a file: 2 changed'],
  ['team.shipments_updated', { changed: ['dueDate'], shipmentIds: ['a', 'b'] }, 'changed 2 shipments: due date'],
  ['vehicle.departures_set', { name: 'Van', count: 0 }, 'set “Van” to 0 departures a day on some days'],
  ['load.sealed', { number: 2 }, 'sealed load 2'],
  ['vehicle.days_changed', { name: 'Van' }, 'changed days of vehicle “Van”'],
])('%s with %o', (action, details, deed) => {
  expect(describeEvent({ action, details }).deed).toBe(deed);
});

test('a reason stays apart from the sentence', () => {
  expect(describeEvent({ action: 'version.rejected', details: { number: 1, comment: 'Too heavy' } })).toEqual({
    deed: 'rejected version 1',
    remark: 'Too heavy',
  });
});
