import { expect, test } from 'vitest';
import { readVehicles } from './index.ts';

const read = (...lines) => readVehicles(Buffer.from(lines.join('\n')));

test('a German fleet is read, with the payload and not the gross weight', () => {
  const { vehicles, errors } = read(
    'Fahrzeug;zul. Gesamtgewicht (t);Nutzlast (t);Ladelänge (m);Breite (m);Höhe (m);Lademeter;Anzahl;Kosten;Ausstattung',
    'Sattel;40;24;13,6;2,5;2,5;13,6;beliebig;1.200,50 €;Plane, Lift',
  );
  expect(errors).toEqual([]);
  expect(vehicles).toMatchObject([
    {
      id: 'Sattel',
      maxWeightKg: 24000,
      maxVolumeM3: 85,
      maxLoadingMetres: 13.6,
      count: null,
      cost: 1200.5,
      features: ['Plane', 'Lift'],
    },
  ]);
});

test('Chinese headings are read', () => {
  expect(read('车型,载重(吨),容积(立方米),数量,运费', '9.6米,15,50,3,2000').vehicles).toMatchObject([
    { id: '9.6米', maxWeightKg: 15000, maxVolumeM3: 50, count: 3, cost: 2000 },
  ]);
});

test('a missing count is neither 1 nor any, and shares may be percentages', () => {
  const { vehicles } = read(
    'Type,Capacity (lb),Capacity (m3),Usable volume %,Count',
    'A,1000,12,85,',
    'B,1000,12,90%,any',
    'C,1000,12,,0',
  );
  expect(vehicles.map(({ count, volumeFactor }) => [count, volumeFactor])).toEqual([
    [undefined, 0.85],
    [null, 0.9],
    [0, 1],
  ]);
  expect(vehicles[0].maxWeightKg).toBe(453.59237);
});

test('every bad row is reported', () => {
  const { errors } = read(
    'name,max_weight_kg,max_volume_m3,volume_factor',
    'A,1,1,',
    'A,1,1,',
    'B,,1,',
    'C,1,1,85',
    ',1,1,',
  );
  expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual([
    '3 name',
    '4 max_weight_kg',
    '5 volume_factor',
    '6 name',
  ]);
});

test('a list with only gross weights has no payload', () => {
  expect(read('Truck,Gross weight (kg),Volume (m3)', 'A,40000,90').errors).toMatchObject([
    { message: 'A column "max_weight_kg" is missing. Add it, or say which column holds it.' },
  ]);
});

test('a payload without a unit that is too small for kilograms is a question', () => {
  expect(read('Truck,Capacity,Volume (m3)', 'A,18,60')).toMatchObject({ vehicles: [], questions: [{ id: 'unit:B' }] });
});
