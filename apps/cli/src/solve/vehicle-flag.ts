import { VEHICLE_PRESETS } from '@loadwright/solver/browser';
import { badFlag, numberFrom } from './flag-values.ts';

const SHORT_KEYS = new Map([
  ['kg', 'maxWeightKg'],
  ['m3', 'maxVolumeM3'],
  ['ldm', 'maxLoadingMetres'],
]);

export const PRESET_CODES = VEHICLE_PRESETS.map(({ code }) => code).join(', ');

/** `40hc:2,cost=1800` or `truck,kg=24000,m3=90` as a vehicle of the problem format, which then checks its keys. */
export function vehicleFrom(text: string): Record<string, unknown> {
  const parts = text.split(',');
  const name = parts[0].includes('=') ? undefined : parts.shift()?.trim();
  const entries = parts.map(entryFrom);
  const [, code, count] = /^(.*?)(?::(.*))?$/s.exec(name ?? '') ?? [];
  const preset = VEHICLE_PRESETS.find((known) => known.code === code.toLowerCase());
  const limits = entries.filter(([key]) => key === 'maxWeightKg' || key === 'maxVolumeM3').length;
  // With both limits given, a name is only a name, even if a preset has it too.
  const isPreset = preset !== undefined && (count !== undefined || limits < 2);
  if (name !== undefined && !preset && limits === 0)
    throw badFlag(
      '--vehicle',
      `has no preset "${code}". Choose from ${PRESET_CODES}, or give its limits, as in ${code},kg=24000,m3=90`,
    );
  if (isPreset && count !== undefined) entries.push(entryFrom(`count=${count}`));
  if (!isPreset && name !== undefined) entries.push(['id', name]);

  const keys = entries.map(([key]) => key);
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated) throw badFlag('--vehicle', `gives ${repeated} twice`);
  return { id: 'vehicle', ...(isPreset && { id: preset.code, ...preset.vehicle }), ...Object.fromEntries(entries) };
}

function entryFrom(part: string): [string, unknown] {
  const [, name, value] = /^(.*?)=(.*)$/s.exec(part)?.map((side) => side.trim()) ?? [];
  if (name === undefined) throw badFlag('--vehicle', `has "${part}" where key=value belongs, as in kg=24000,m3=7.5`);
  if (name === 'id') return [name, value];
  if (name === 'features') return [name, value.split('+')];
  if (name === 'count' && value === 'any') return [name, null];
  return [SHORT_KEYS.get(name) ?? name, numberFrom(`--vehicle ${name}`, value)];
}
