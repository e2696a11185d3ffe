import { readFileSync } from 'node:fs';
import { type Assignment, type Problem, parseProblem } from '../src/browser.ts';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');

export const paperCase = (): Problem => parseProblem(JSON.parse(read('../../../examples/tbj10.json')));

/** Small problems with proven answers. */
export const provenCases = read('../fixtures/cases/expected.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => {
    const [name, status, objective] = row.trim().split(',');
    const problem = parseProblem(JSON.parse(read(`../fixtures/cases/${name}.json`)));
    return { name, status, objective: objective ? Number(objective) : null, problem };
  });

/** Shipments a, b, c… of 1 kg and 1 m³, on vehicles of 10 kg and 10 m³, but for what the entries say. */
export function sketch(shipments: object[], vehicles: object[] = [{}], settings: object = {}): Problem {
  return parseProblem({
    ...settings,
    shipments: shipments.map((entry, index) => ({ id: 'abcdefgh'[index], weightKg: 1, volumeM3: 1, ...entry })),
    vehicles: vehicles.map((entry, index) => ({
      id: ['van', 'truck', 'trailer'][index],
      maxWeightKg: 10,
      maxVolumeM3: 10,
      ...entry,
    })),
  });
}

export function load(pieces: Record<string, number>, unit = 1, vehicle = 'van'): Assignment {
  return { vehicle, unit, shipments: Object.entries(pieces).map(([id, count]) => ({ id, pieces: count })) };
}
