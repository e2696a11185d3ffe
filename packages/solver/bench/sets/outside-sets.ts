import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, parseProblem, type ShipmentInput } from '../../src/browser.ts';
import type { Instance, Reference } from '../trial.ts';

interface Layout {
  /** A CSV file with an instance's name first and its reference in the column `column`. */
  references: string;
  column: string;
  kind: Reference['kind'];
  extension: string;
  parse(text: string): Problem;
}

const parseJson = (text: string): Problem => parseProblem(JSON.parse(text));

const LAYOUTS = {
  '2cbp': { references: 'optima.csv', column: 'optimum', kind: 'optimum', extension: 'vbp', parse: parseVectorPacking },
  bppc: { references: 'optima.csv', column: 'optimum', kind: 'optimum', extension: 'txt', parse: parseConflictPacking },
  freight: { references: 'planted.csv', column: 'planted', kind: 'planted', extension: 'json', parse: parseJson },
  ortec: { references: 'bounds.csv', column: 'lower_bound', kind: 'bound', extension: 'json', parse: parseJson },
} satisfies Record<string, Layout>;

export function outsideInstances(dataFolder: string, set: keyof typeof LAYOUTS): Instance[] {
  const { references, column, kind, extension, parse } = LAYOUTS[set];
  const read = (file: string): string => readFileSync(join(dataFolder, set, file), 'utf8');
  const [header, ...rows] = linesOf(read(references)).map((line) => line.split(','));
  return rows.map((row) => ({
    name: row[0],
    load: () => ({
      problem: parse(read(`${row[0]}.${extension}`)),
      reference: { kind, objective: Number(row[header.indexOf(column)]) },
    }),
  }));
}

function linesOf(text: string): string[] {
  return text.trim().split(/\s*\n\s*/);
}

function numberRows(text: string): number[][] {
  return linesOf(text).map((line) => line.split(/\s+/).map(Number));
}

/** Lines: the number of dimensions; two capacities; the number of items; then weight, volume and copies. */
function parseVectorPacking(text: string): Problem {
  const [, [maxWeightKg, maxVolumeM3], , ...items] = numberRows(text);
  const shipments = items
    .flatMap(([weightKg, volumeM3, copies]) => Array.from({ length: copies }, () => ({ weightKg, volumeM3 })))
    .map((item, index) => ({ id: String(index + 1), ...item }));
  return binPacking(shipments, maxWeightKg, maxVolumeM3);
}

/** Lines: the number of items and the capacity; then id, weight and the ids that it conflicts with. */
function parseConflictPacking(text: string): Problem {
  const [[, maxWeightKg], ...items] = numberRows(text);
  const shipments = items.map(([id, weightKg, ...others]) => ({
    id: String(id),
    weightKg,
    volumeM3: 0,
    conflictsWith: others.map(String),
  }));
  return binPacking(shipments, maxWeightKg, 1);
}

function binPacking(shipments: ShipmentInput[], maxWeightKg: number, maxVolumeM3: number): Problem {
  return parseProblem({ goal: 'cost', shipments, vehicles: [{ id: 'bin', maxWeightKg, maxVolumeM3, count: null }] });
}
