import { ProblemError } from '@loadwright/solver';

const SHORT_KEYS = new Map([
  ['kg', 'maxWeightKg'],
  ['m3', 'maxVolumeM3'],
  ['ldm', 'maxLoadingMetres'],
]);

export function badFlag(flag: string, message: string): ProblemError {
  return new ProblemError([{ path: flag, message }]);
}

/** Only the spelling is judged here. The solver knows the ranges. */
export function numberFrom(flag: string, text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw badFlag(flag, `must be a number, not "${text}"`);
  return Number(text);
}

/** `truck,kg=24000,m3=90,count=3` as a vehicle of the problem format, which then checks its keys. */
export function vehicleFrom(text: string): Record<string, unknown> {
  const entries = text.split(',').map((part, index): [string, unknown] => {
    const [, name, value] = /^(.*?)=(.*)$/s.exec(part)?.map((side) => side.trim()) ?? [];
    if (name === undefined && index === 0) return ['id', part.trim()];
    if (name === undefined) throw badFlag('--vehicle', `has "${part}" where key=value belongs, as in kg=24000,m3=7.5`);
    if (name === 'id') return [name, value];
    if (name === 'features') return [name, value.split('+')];
    if (name === 'count' && value === 'any') return [name, null];
    return [SHORT_KEYS.get(name) ?? name, numberFrom(`--vehicle ${name}`, value)];
  });
  const keys = entries.map(([key]) => key);
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated) throw badFlag('--vehicle', `gives ${repeated} twice`);
  return { id: 'vehicle', ...Object.fromEntries(entries) };
}

export function categoryPairFrom(text: string): string[] {
  const pair = text.split(',').map((category) => category.trim());
  if (pair.length !== 2) throw badFlag('--incompatible', `takes two categories, as in food,toxic, not "${text}"`);
  return pair;
}
