import type { HgaParameters } from '../options.ts';

/** Sections 2.4 and 3.1 of Wang and Ren (2012). */
const PAPER_PARAMETERS: HgaParameters = {
  populationSize: 60,
  generations: 300,
  crossoverRate: 0.85,
  mutationRate: 0.02,
  initialTemperature: 250,
  coolingRate: 0.89,
  selectionPressure: 1.5,
};

export function withDefaults(given: Partial<HgaParameters> = {}): HgaParameters {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...PAPER_PARAMETERS, ...Object.fromEntries(stated) };
}
