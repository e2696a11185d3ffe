import { expect, test } from 'vitest';
import { linesOf, readText, warningsOf } from '../../test-support/sheet-files.ts';

test.each([
  [
    "a supplier's list with a letterhead and two rows of headings",
    `PACKING LIST
    Invoice No.:,AB-1,,Date:,2030-03-04

    C/NO.,ITEM NO.,PCS/CTN,CTNS,QTY,N.W.(KGS),,G.W.(KGS),,MEAS(CM),,,CBM
    ,,,,,PER CTN,TOTAL,PER CTN,TOTAL,L,W,H,
    1-10,A1,48,10,480,12,120,13.5,135,50,40,30,0.6
    11-35,A2,24,25,600,15,375,16,,40,40,25,
    TOTAL:,,,35,1080,,495,,,,,,
    Gross weight:,535 KGS`,
    ['A1 135 0.6 10', 'A2 400 1 25'],
    /taken for a note/,
  ],
  [
    'cartons counted from their numbers',
    'Ctn No,Style,Qty,G.W./CTN (kg),Size (cm)\n1-5,S1,100,12,60x40x40\n6,S2,30,11,60x40x40',
    ['S1 60 0.48 5', 'S2 11 0.096 1'],
    /counted from the numbers/,
  ],
  [
    'cartons counted from their contents',
    'Item,Qty,PCS/CTN,G.W./CTN (kg),CBM/CTN\nA,100,12,10,0.1',
    ['A 90 0.9 9'],
    /divided by "PCS\/CTN", rounded up/,
  ],
  [
    'cases that are numbered 1/2',
    'Case No.,Qty,Net (kg),Gross (kg),Dimension (mm)\n1/2,2,400,480,1200x800x1000\n2/2,40,100,130,800x600x500',
    ['1/2 480 0.96 1', '2/2 130 0.24 1'],
    /counted from/,
  ],
  [
    'articles that share a carton, with the merging lost',
    '料号,数量,件数,总毛重(KG),总体积(CBM)\nC1,100,2,20,0.12\nC2,500,,,\nC3,10,1,5,0.05',
    ['C1 20 0.12 2', 'C3 5 0.05 1'],
    /Rows 2 to 3 share/,
  ],
  ['gross and net in one cell', 'Item,CTNS,N.W./G.W. (KG/CTN),CBM/CTN\nA,10,14/15.5,0.1', ['A 155 1 10'], /^$/],
  ['sides under one heading', 'Item,CTNS,Size (cm),,,,,kg/CTN\nA,10,60,x,40,x,50,12', ['A 120 1.2 10'], /^$/],
  ['cartons on pallets', 'Ref,Cartons,Pallets,kg/CTN,Pallet size (cm)\nA,40,2,10,120x80x100', ['A 400 1.92 2'], /^$/],
  ['cases with codes', 'Case,Gross (kg),CBM\nC-01,100,1\nC-02,90,1', ['C-01 100 1 1', 'C-02 90 1 1'], /counted from/],
  ['goods by the metre', 'Artikel;Menge;kg je Einheit;cbm gesamt\nA;12,5;2;0,2', ['A 25 0.2 1'], /one piece/],
  [
    'a form with spare rows',
    'No.,Item,Weight,CBM\n-,,kg,-\n---,---\n1,A\0,30,0.2\n2,,,\n3,,0,0.00',
    ['A 30 0.2 1'],
    /^$/,
  ],
  [
    'labels just above the headings',
    'Customer,Acme,Unit,Leeds\nRef,Goods,Weight (kg),CBM\nA,x,100,1',
    ['A 100 1 1'],
    /^$/,
  ],
  [
    'units under the short names of a system',
    'Order,Total Weight,WUn,Volume,VUn\nA,2000,G,10000,CCM\nB,1.2,TO,2,M3',
    ['A 2 0.01 1', 'B 1200 2 1'],
    /^$/,
  ],
  ['thousands of pounds', 'BOL,Weight (lbs),Cube (ft3)\nA,"1,000",100', ['A 453.592 2.8317 1'], /part thousands/],
  ['thousands of kilograms', 'Auftrag;kg;cbm\nA;2.900;8\nB;400;2', ['A 2900 8 1', 'B 400 2 1'], /part thousands/],
  ['a round figure with a dash', 'Auftrag;kg;cbm\nA;500,-;2,5', ['A 500 2.5 1'], /^$/],
  ['fractions of an inch', 'Ref,kg,L (in),W (in),H (in)\nA,50,24 1/4,20,10', ['A 50 0.0795 1'], /^$/],
  ['no marks', 'Marks,Goods,kg,CBM\nN/M,x,100,1\nN/M,y,90,1', ['2 100 1 1', '3 90 1 1'], /number of its row/],
  [
    'pallets without an article number',
    'Item,Goods,kg,CBM\nA,x,500,2\nB,y,400,2\n,Pallets,60,0.3',
    ['A 500 2 1', 'B 400 2 1', 'Row 4 60 0.3 1'],
    /named "Row 4"/,
  ],
  ['JSON Lines', '{"ref":"A","kg":9,"cbm":1}\n{"ref":"B","kg":8,"cbm":1}', ['A 9 1 1', 'B 8 1 1'], /^$/],
  ['JSON in an envelope', '{"data":{"orders":[{"ref":"A","kg":9,"cbm":1}]}}', ['A 9 1 1'], /^$/],
  ['headings in square brackets', '[Ref],[kg],[CBM]\nA,9,1', ['A 9 1 1'], /^$/],
  ['only a net weight', 'Ref,N.W. (kg),CBM\nA,100,1', ['A 100 1 1'], /no gross figure/],
  [
    "a forwarder's list without volumes",
    'Auftrag;Colli;Brutto kg;Ldm\n4711;3;1.250;1,2',
    ['4711 1250 0 3'],
    /for the whole line[\s\S]*gives no volume/,
  ],
  [
    'a volume or loading metres, by row',
    'Sendung;Gewicht (kg);cbm;Ldm\nA;100;1;\nB;900;;0,8',
    ['A 100 1 1', 'B 900 0 1'],
    /This row has no volume/,
  ],
  [
    'units in columns of their own',
    'Order,Weight,Weight UOM,Volume,UOM\nA,1200,KG,4,M3\nB,1000,LB,100,CFT',
    ['A 1200 4 1', 'B 453.592 2.8317 1'],
    /^$/,
  ],
  ['units in a row below the headings', 'Ref,Weight,Volume\n,t,l\nA,1.2,2000', ['A 1200 2 1'], /^$/],
  ['units in a row above them', ',(lb),(cu ft)\nRef,Weight,Volume\nA,1000,100', ['A 453.592 2.8317 1'], /^$/],
  ['a unit in the title', '单位：吨\n编号,重量,体积(立方米)\nA,12.5,4', ['A 12500 4 1'], /^$/],
  ['units in a footnote', 'Ref,Weight,CBM\nA,1000,2\nAll weights in lbs', ['A 453.592 2 1'], /note/],
  [
    'a figure in the title, which is no unit',
    'Weight limit 24 t\nRef,Weight,CBM\nA,500,2',
    ['A 500 2 1'],
    /assumed to be in kg/,
  ],
  ['no units at all', 'Ref,Weight,Length,Width,Height\nA,20,60,40,50', ['A 20 0.12 1'], /assumed to be in cm/],
  [
    'litres, which the sizes show',
    'Ref,Weight (kg),Volume,Size (cm)\nA,20,120,60x40x50',
    ['A 20 0.12 1'],
    /only in litres/,
  ],
  ['no references', 'Goods,Weight (kg),CBM\nTea,100,1\nTea,200,1', ['2 100 1 1', '3 200 1 1'], /number of its row/],
  ['articles that repeat, beside line numbers', 'No.,SKU,kg,CBM\n1,X,10,1\n2,X,20,1', ['1 10 1 1', '2 20 1 1'], /^$/],
  [
    'volumes per piece, which the sizes show',
    'Ref,Qty,Total kg,Size (cm),CBM\nA,4,80,60x40x50,0.12',
    ['A 80 0.48 4'],
    /for one piece/,
  ],
  [
    'weights per piece, which a total column shows',
    'Ref,Qty,kg,Total kg,Total CBM\nA,4,20,,1\nB,2,5,10,1',
    ['A 80 1 4', 'B 10 1 2'],
    /^$/,
  ],
  [
    'weights per piece, which the total row shows',
    'Ref,Qty,kg,Total CBM\nA,4,20,1\nB,2,5,1\nTotal,6,90,2',
    ['A 80 1 4', 'B 10 1 2'],
    /matches/,
  ],
  [
    'weights per piece, which their density shows',
    'Ref,Cartons,kg,Total CBM\nA,400,12,40',
    ['A 4800 40 400'],
    /density/,
  ],
  [
    'weights of one article, beside cartons',
    'Ref,Qty,Cartons,Weight/pc (kg),Total CBM\nA,100,10,2,1',
    ['A 200 1 10'],
    /^$/,
  ],
  [
    'a total that is not the product',
    'Ref,CTNS,kg/CTN,Total kg,Total CBM\nA,4,20,60,1',
    ['A 60 1 4'],
    /gives 60 kg .* 80 kg/,
  ],
])('%s', (_, text, lines, warning) => {
  const reading = readText(text);
  expect(reading.errors).toEqual([]);
  expect(linesOf(reading)).toEqual(lines);
  expect(warningsOf(reading)).toMatch(warning);
});

test('a figure per piece with no count in its row is a fault', () => {
  expect(readText('Ref,Cartons,kg/CTN,CBM/CTN\nA,2,10,0.1\nB,,10,0.1').badRows).toMatchObject([
    { row: 3, faults: [{ letter: 'B' }] },
  ]);
});

test("a town is the destination only if it is the customer's", () => {
  const { shipments } = readText('Ref;Absender;Ort;Empfänger;PLZ;Ort;kg;cbm\nA;X;Kiel;Y;80331;München;100;1');
  expect(shipments[0].destination).toBe('München');
});
