import { parseProblem } from '@loadwright/solver/browser';
import { expect, test } from 'vitest';
import { companyOf, moved, pinned, unpinned } from './changes.ts';
import { basisOf, fitted, placesOf, WAITING, waitingCargo } from './draft.ts';
import { breachesOf, objectionTo } from './judge.ts';

function basisWith(lines, count = 3) {
  const shipments = Object.entries(lines).map(([id, line]) => ({ id, weightKg: 4, volumeM3: 1, ...line }));
  const problem = parseProblem({ shipments, vehicles: [{ id: 'Truck', maxWeightKg: 10, maxVolumeM3: 10, count }] });
  return basisOf(problem, Object.keys(lines), ['T']);
}
const basis = basisWith({ a: { pieces: 4, splittable: true }, b: { group: 'g' }, c: { group: 'g' } });
const draft = { loads: { 'T#1': { a: 4 }, 'T#3': { b: 1, c: 1 } }, pins: {} };
const rules = (changed) => breachesOf(basis, changed).map(({ rule, place }) => `${rule} ${place}`);

test('a line splits and joins again, and only the loads that change are new objects', () => {
  const split = moved(draft, companyOf(basis, draft, { shipmentId: 'a', place: 'T#1' }, 3), 'T#1', WAITING);
  expect([split.loads['T#1'], waitingCargo(basis, split)]).toEqual([{ a: 1 }, { a: 3 }]);
  expect(fitted(basis, split).loads['T#3']).toBe(draft.loads['T#3']);
  expect(moved(split, { a: 3 }, WAITING, 'T#1')).toEqual(draft);
});

test('a group moves as one, and a vehicle says beforehand what it would object to', () => {
  const group = companyOf(basis, draft, { shipmentId: 'c', place: 'T#3' });
  expect(group).toEqual({ b: 1, c: 1 });
  expect(['T#1', 'T#2'].map((place) => objectionTo(basis, draft, group, place)?.rule)).toEqual(['WEIGHT', undefined]);
  expect(rules(moved(draft, group, 'T#3', 'T#1'))).toEqual(['WEIGHT T#1']);
});

test('moving what is pinned breaks a rule until it is unpinned', () => {
  const away = moved(pinned(basis, draft, { a: 4 }, 'T#1'), { a: 1 }, 'T#1', 'T#2');
  expect(rules(away)).toEqual(['PIN T#1']);
  expect(rules(unpinned(basis, away, ['a']))).toEqual([]);
  expect(pinned(basis, pinned(basis, away, { a: 1 }, 'T#2'), { a: 3 }, 'T#1').pins).toEqual({
    a: { 'T#1': 3, 'T#2': 1 },
  });
});

test('a draft follows the plan when shipments go, shrink or grow', () => {
  const today = basisWith({ a: { pieces: 2, splittable: true }, b: { pieces: 5 } });
  const stale = { loads: { ...draft.loads, 'Gone#1': { a: 1 } }, pins: { c: { 'T#3': null } } };
  expect(fitted(today, stale)).toEqual({ loads: { 'T#1': { a: 2 }, 'T#3': { b: 5 } }, pins: {} });
});

test('one empty unit is offered while there is any', () => {
  expect(placesOf(basis, draft)).toEqual(['T#1', 'T#2', 'T#3']);
  expect(placesOf(basisWith({}, 1), { loads: { 'T#1': { a: 1 } }, pins: {} })).toEqual(['T#1']);
  expect(placesOf(basis, { loads: { 'T#2': {} }, pins: {} })).toEqual(['T#2']);
});
