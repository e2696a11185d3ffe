import { expect, test } from 'vitest';
import { linesOf, readText, warningsOf } from '../test-support/sheet-files.ts';
import { readVehicles } from './index.ts';

test.each([
  '发货数量',
  '出货数量',
  '交货数量',
  '提货件数',
  'Pickup Qty',
  'Qty to Ship',
  'Reels',
  'Booked Cartons',
  'Anz. Packst.',
])('%s counts the pieces', (heading) => {
  const reading = readText(`Ref,${heading},单重(kg),单位体积(m³)\nA,200,4.5,0.01\nB,50,18,0.03`);
  expect([linesOf(reading), reading.errors]).toEqual([['A 900 2 200', 'B 900 1.5 50'], []]);
});

test('a quantity whose known words make no known heading is asked about', () => {
  const reading = readText('Ref,Customer Qty,Unit weight (kg),Unit volume (m3)\nA,200,4.5,0.01\nB,50,18,0.03');
  expect(reading.questions).toMatchObject([{ kind: 'column', letters: ['B'] }]);
});

test.each(['Gew.Einh.', 'Gew. Kz'])('%s gives the unit of the weight on its left', (heading) => {
  const reading = readText(`Lieferung;Bruttogew.;${heading};Volumen;Vol.Einh.\n1;2,4;TO;5;M3\n2;85;KG;400;L`);
  expect([linesOf(reading), reading.errors]).toEqual([['1 2400 5 1', '2 85 0.4 1'], []]);
});

test('W/M is no width, unless the other sides are written alike', () => {
  expect(readText('HBL,kg,CBM,W/M\nA,620,3.2,3.2').columns[3].field).toBeNull();
  expect(linesOf(readText('Ref,kg,L/m,W/m,H/m\nA,620,2,1.5,1'))).toEqual(['A 620 3 1']);
});

test('a carrier counts "Items", and calls the real weight dead', () => {
  const reading = readText('Consignment,Items,Dead Weight,Cubic,Cubic Weight\nA,3,420,1.8,450\nB,1,85,0.4,100');
  expect([linesOf(reading), reading.errors]).toEqual([['A 420 1.8 3', 'B 85 0.4 1'], []]);
});

test('"Items" that number the rows are no count', () => {
  expect(linesOf(readText('Items,kg,CBM\n10,420,1.8\n20,85,0.4'))).toEqual(['10 420 1.8 1', '20 85 0.4 1']);
});

test('a footprint and a height make a volume', () => {
  const reading = readText('Order,Pallets,Kg per pallet,Pallet footprint (cm),Height (cm)\nA,4,600,120x80,150');
  expect(linesOf(reading)).toEqual(['A 2400 5.76 4']);
});

test.each(['Kd.-Nr.;Name', 'Ship-to party;Name of the ship-to party'])('%s: the name is the customer', (headings) => {
  const [shipment] = readText(`Ref;${headings};kg;CBM\nA;1001;Roth;90;1`).shipments;
  expect([shipment.metadata.customer, shipment.description]).toEqual(['Roth', undefined]);
});

test('the metres of cloth on a roll are not its length', () => {
  const reading = readText('Roll No,Length (mtrs),Width (cm),Gross Kgs,CBM\nR1,100,150,33,0.09\nR2,120,150,39,0.11');
  expect(reading.shipments.map(({ lengthM }) => lengthM)).toEqual([undefined, undefined]);
  expect(warningsOf(reading)).toContain('"Length (mtrs)" is too long');
});

test.each([
  '车牌号,核定载重(吨),可装方数,运费\nA1,2,16,320',
  'Reg,Type,Payload (kg),Volume (m3),Flat Rate\nA1,Luton,2000,16,320',
  'Kennzeichen;Nutzlast (t);Laderaum (m³);Tagessatz €\nA1;2;16;320',
])('the fleet %j is read', (text) => {
  expect(readVehicles(Buffer.from(text))).toMatchObject({
    errors: [],
    vehicles: [{ id: 'A1', maxWeightKg: 2000, maxVolumeM3: 16, cost: 320 }],
  });
});

test.each(['Order Qty,Ship Qty', 'Order Qty,Qty picked', 'Bestellmenge,Liefermenge', '订单数量,发货数量'])(
  '%s: which count multiplies is asked',
  (headings) => {
    const text = `Ref,${headings},Unit Wt (kg),Unit Cube (m3)\nA,30,20,5,0.02\nB,10,10,8,0.05`;
    const { questions } = readText(text);
    expect(questions).toMatchObject([{ kind: 'column', letters: ['B', 'C'] }]);
    expect(questions[0].answers.map(({ correction }) => readText(text, correction).totals.weightKg)).toEqual([
      230, 180,
    ]);
  },
);
