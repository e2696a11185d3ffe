/** What a made-up customer sends. The figures are those of one pallet. */
export interface Goods {
  customer: string;
  description: string;
  weightKg: number;
  volumeM3: number;
  /** 0.4 for a Euro pallet on the floor, and half of that for one that stacks. */
  loadingMetres: number;
  categories?: string[];
  requires?: string[];
}

export interface Lane {
  destination: string;
  goods: Goods[];
  /** For one departure. */
  orders: [least: number, most: number];
  /** Of one order. */
  pallets: [least: number, most: number];
}

export interface Region {
  name: string;
  lanes: Lane[];
}

const goods = (
  customer: string,
  description: string,
  [weightKg, volumeM3, loadingMetres]: number[],
  ...categories: string[]
): Goods => ({ customer, description, weightKg, volumeM3, loadingMetres, categories });
const chilled = (food: Goods): Goods => ({ ...food, requires: ['chilled'] });

const steel = goods('Anvil Row Steel', 'Steel fittings', [1150, 0.8, 0.4], 'metal');
const tiles = goods('Kilnside Tiles', 'Floor tiles', [1020, 1, 0.4]);
const paper = goods('Millrace Paper', 'Copier paper', [790, 1.5, 0.4]);
const drinks = goods('Blue Heron Drinks', 'Bottled water', [820, 1.6, 0.4]);
const paint = goods('Ochre Coatings', 'Wall paint', [680, 1.3, 0.4], 'chemicals');
const parts = goods('Cogwheel Parts', 'Machine parts', [380, 1.15, 0.2], 'metal');
const appliances = goods('Brightwell Appliances', 'Washing machines', [210, 1.3, 0.19]);
const furniture = goods('Larchwood Furniture', 'Flat-pack furniture', [260, 1.35, 0.19]);
const insulation = goods('Snugwall Insulation', 'Insulation boards', [70, 1.45, 0.19]);
const cartons = goods('Foldwell Packaging', 'Empty cartons', [110, 1.4, 0.19]);
const dairy = chilled(goods('Clover Hill Dairy', 'Yoghurt and cheese', [560, 1.5, 0.4], 'food'));
const fish = chilled(goods('Tidewater Fish', 'Fresh fish', [390, 1.2, 0.4], 'food'));

const lane = (destination: string, goods: Goods[], orders: Lane['orders'], pallets: Lane['pallets']): Lane => ({
  destination,
  goods,
  orders,
  pallets,
});

/**
 * Dense lanes run out of payload, and bulky ones of space. Kiel and Passau ship air: a few chilled pallets take the
 * whole reefer, which makes one stop.
 */
export const REGIONS: Region[] = [
  {
    name: 'North',
    lanes: [
      lane('Hamburg', [paper, drinks, steel], [4, 6], [4, 10]),
      lane('Bremen', [furniture, cartons], [3, 5], [9, 20]),
      lane('Hanover', [parts, paint, appliances], [2, 4], [3, 9]),
      lane('Kiel', [fish], [2, 3], [3, 6]),
    ],
  },
  {
    name: 'South',
    lanes: [
      lane('Munich', [appliances, furniture, insulation], [4, 6], [9, 20]),
      lane('Stuttgart', [parts, cartons], [3, 5], [6, 14]),
      lane('Nuremberg', [furniture, paint], [2, 4], [3, 8]),
      lane('Passau', [dairy], [2, 3], [4, 7]),
    ],
  },
  {
    name: 'West',
    lanes: [
      lane('Duisburg', [steel, tiles], [4, 7], [4, 9]),
      lane('Cologne', [drinks, paper, appliances], [3, 5], [4, 11]),
      lane('Antwerp', [paper, parts, paint], [3, 5], [4, 10]),
    ],
  },
];
