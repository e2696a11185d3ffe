import { expect, test } from 'vitest';
import { linesOf, readText, warningsOf } from '../../test-support/sheet-files.ts';

test.each([
  ['too large for a carton', 'Item,Cartons,G.W. (kg),CBM\nA,40,500,2.4', ['A 500 2.4 40'], /too large for one carton/],
  ['too large for a pallet', 'Order,Pallets,kg,CBM\nA,6,2900,8.6', ['A 2900 8.6 6'], /too large for one pallet/],
  ['too large for a line', 'Item,Qty,kg,CBM\nA,300,1500,12', ['A 1500 12 300'], /several vehicles/],
  ['of one pallet', 'ID,kg,CBM,pcs,Dimensions (cm)\nA,400,0.96,24,120x80x100', ['A 400 0.96 24'], /dimensions give/],
  [
    'for each, as a note says',
    'Weights and volumes are per piece\nRef,Pieces,kg,CBM\nA,4,20,0.1',
    ['A 80 0.4 4'],
    /note/,
  ],
  ['beside loading metres', 'Pos;Anzahl;kg;Ldm\n1;2;1230;0,8', ['1 1230 0 2'], /forwarder/],
  [
    'in total, not of the packing',
    'Ref,Packing weight (kg),Total weight (kg),CBM\nA,60,500,2',
    ['A 500 2 1'],
    /gives 60/,
  ],
  [
    'without their packaging',
    'Ref,Goods weight (kg),Packaging weight (kg),CBM\nA,440,60,2',
    ['A 440 2 1'],
    /a weight too/,
  ],
  ['of an order', 'Order,Customer,Pallets,kg,CBM\nA,x,2,400,2.9', ['A 400 2.9 2'], /whole order/],
  ['in a plain sheet', 'ID,Weight (kg),CBM,Pallets\nA,400,2.9,2', ['A 400 2.9 2'], /this heading means/],
  [
    'in step with the count',
    'Item,Qty,kg,CBM\nA,2,41,0.2\nB,10,190,1.1\nC,5,110,0.5\nD,20,400,2\nE,8,170,0.8',
    ['A 41 0.2 2', 'B 190 1.1 10', 'C 110 0.5 5', 'D 400 2 20', 'E 170 0.8 8'],
    /rise and fall/,
  ],
  ['under a T for total', 'Item,CTN,KG,T/KG,T/CBM\nA,40,12.5,500,2.4', ['A 500 2.4 40'], /^$/],
  ['under T.G.W.', 'Item,CTNS,G.W.,T.G.W.,T.CBM\nA,40,12.5,500,2.4', ['A 500 2.4 40'], /assumed to be in kg/],
  ['for each, as their cells say', 'Item,CTNS,G.W.,MEAS.\nA,40,@12.5KGS,0.06 cbm/ctn', ['A 500 2.4 40'], /^$/],
  [
    'of the carton, not of the product',
    'SKU,Cartons,Product weight (g),Carton weight (kg),Total CBM\nA,40,450,12.5,2.4',
    ['A 500 2.4 40'],
    /^$/,
  ],
  [
    'of cartons numbered from and to',
    'Box from,Box to,Item,kg/box,CBM/box\n1,40,A,12.5,0.06\n41,70,B,19,0.1',
    ['A 500 2.4 40', 'B 570 3 30'],
    /counted from/,
  ],
  ['that are 0 beside others', 'Item,CTNS,kg/CTN,Total kg,Total CBM\nA,30,19,0,2', ['A 570 2 30'], /is 0, so/],
  ['under misspelt headings', 'Refrence,Cartoons,Gros Wieght/ctn (kg),Volumn/ctn (cbm)\nA,4,10,1', ['A 40 4 4'], /^$/],
])('figures %s are read', (_, text, lines, warning) => {
  const reading = readText(text);
  expect([reading.errors, linesOf(reading)]).toEqual([[], lines]);
  expect(warningsOf(reading)).toMatch(warning);
});

test.each([
  ['may be for one carton, beside a total', 'Item,CTNS,G.W. (kg),Total CBM\nA,4,12.5,0.24', 'basis:C'],
  ['may be for one piece, beside its size', 'Item,Pieces,kg,Size (cm)\nA,30,19,40x40x45', 'basis:C'],
  ['may be for one wooden case', 'Item,Cases,G.W. (kg),CBM\nA,20,850,1.2', 'basis:C'],
  ['are too small, although summed', 'Item,CTNS,kg,CBM\nA,40,12,0.06\nB,30,9,0.07\nTotal,70,21,0.13', 'basis:C'],
  ['are too small, in a plain sheet', 'Ref,Cartons,Weight (kg),CBM\nA,40,12,0.06', 'basis:C'],
  ['have two counts', 'Item,Qty ordered,Qty shipped,Unit weight (kg),Total CBM\nA,4,3,10,1', 'column:B,C'],
  ['have a count under an unknown heading', 'Item,Bultos,kg,Size (cm)\nA,40,12,50x40x30', 'column:count:B'],
  ['are less gross than net', 'Item,N.W. (kg),G.W. (kg),CBM\nA,440,0,2.4', 'column:C,B'],
  ['weigh nothing for their floor', 'Auftrag;Gewicht;LDM\nA;2,5;2,4', 'unit:B'],
  ['are heavier with the pallet', 'Pallet No.,G.W. (kg),G.W. with pallet (kg),CBM\n1,500,520,2', 'column:C,B'],
  ['may be the size of the line', 'Order,Qty,Total kg,Size (cm)\n1,300,520,120x100x150', 'basis:size:D'],
  ['are for each metre', 'Item,Weight (kg/m),CBM\nA,10,2.4', 'missingQuantity:weightKg'],
])('figures that %s are asked about', (_, text, id) => {
  const { questions, shipments } = readText(text);
  expect([questions[0]?.id, shipments]).toEqual([id, []]);
});

test('a figure for one piece among line totals is a fault', () => {
  const { badRows } = readText('Item,CTNS,Total kg,Total CBM\nA,40,500,2\nB,30,@19,2');
  expect(badRows).toMatchObject([{ row: 3, faults: [{ letter: 'C' }] }]);
});

test('one row of an unlikely density is pointed out', () => {
  const { warnings } = readText('Ref,kg,CBM\nA,100,1\nB,1.2,3\nC,200,1');
  expect(warnings).toMatchObject([{ row: 3, message: expect.stringContaining('unlikely') }]);
});

test('either answer about a size settles it', () => {
  const text = 'Order,Qty,Total kg,Size (cm)\n1,300,520,120x100x150';
  const { answers } = readText(text).questions[0];
  expect(answers.map(({ correction }) => linesOf(readText(text, correction)))).toEqual([
    ['1 520 540 300'],
    ['1 520 1.8 300'],
  ]);
});
