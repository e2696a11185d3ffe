import { randomBytes, randomUUID } from 'node:crypto';
import { getNullableType, isEnumType, isInputObjectType, isListType, isNonNullType } from 'graphql';
import { DAY } from './seed-team.ts';

/** Too long for an index, even compressed. */
const LONG = randomBytes(4000).toString('hex');
export const BAD_TEXT = ['a\0b', 'a\ud800b', '', LONG];
export const BAD_DAYS = ['2027-02-30', '0000-01-01', '9999-12-31', '\0'];
const BAD = {
  String: BAD_TEXT,
  Int: [-(2 ** 31), 0, 2 ** 31 - 1],
  Float: [-1e308, 5e-324, 1e308],
  Date: BAD_DAYS,
  JSON: [{ a: '\0' }, { '\ud800': 1e308 }, [[]]],
};
const PLAIN = { String: 'Sample', Int: 1, Float: 1, Boolean: true, Date: DAY, JSON: {}, ID: 'unknown' };

const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined;

/** Values that are fine for the required ones of some arguments or input fields. `known` has values by name. */
export function samplesOf(fields, known) {
  const needed = fields.filter((field) => isRequired(field) || known.also?.includes(field.name));
  return Object.fromEntries(needed.map(({ name, type }) => [name, sample(name, type, known)]));
}

function sample(name, wrapped, known) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return Array.isArray(known[name]) ? known[name] : [sample(name, type.ofType, known)];
  if (isInputObjectType(type)) return samplesOf(Object.values(type.getFields()), known);
  // `addShipmentIds` takes what `shipmentId` does.
  const key =
    Object.keys(known).find((key) => key === name) ??
    Object.keys(known).find((key) => new RegExp(`[a-z]${key}s?$|^${key}s$`, 'i').test(name) && key.endsWith('Id'));
  return [known[key]].flat()[0] ?? (isEnumType(type) ? type.getValues()[0].name : PLAIN[type.name]);
}

/** Each is the samples with one value spoilt, however deep it lies, and the path to that value. */
export function* spoiltSamplesOf(fields, known) {
  for (const { name, type } of fields)
    for (const [path, value] of spoilt(name, type, known))
      yield [`${name}${path}`, { ...samplesOf(fields, known), [name]: value }];
}

function* spoilt(name, wrapped, known) {
  const type = getNullableType(wrapped);
  if (type === wrapped) yield [' = null', null];
  if (isListType(type)) {
    yield [' = []', []];
    for (const [path, value] of spoilt(name, type.ofType, known)) yield [path, [value]];
  } else if (isInputObjectType(type)) {
    for (const [path, value] of spoiltSamplesOf(Object.values(type.getFields()), known)) yield [`.${path}`, value];
  } else {
    const bad = type.name === 'ID' ? badIds(sample(name, type, known), known) : (BAD[type.name] ?? []);
    for (const value of bad) yield [` = ${JSON.stringify(value).slice(0, 30)}`, value];
  }
}

/** Of another type, of no record, and no id at all. */
export const badIds = (good, { teamId, planId }) => [
  good === teamId ? planId : teamId,
  `${good.split('_')[0]}_${randomUUID()}`,
  'a\0b',
];
