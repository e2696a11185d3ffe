import { isDeepStrictEqual } from 'node:util';

type Schema = boolean | { [keyword: string]: unknown };
type Schemas = Record<string, Schema>;

const REMARKS = ['$schema', 'title', 'description', 'deprecated', 'examples'];

/**
 * Why a file that fits the JSON Schema `before` might not fit `now`, or might mean something else.
 * It errs on the safe side: a keyword that it does not understand may be dropped, but not added or changed.
 */
export function problemBreaks(before: Schema, now: Schema, path = 'problem'): string[] {
  if (before === false || now === true) return [];
  if (now === false) return [`${path} is no longer allowed`];
  if (before === true) return problemBreaks({}, now, path);
  const breaks =
    'default' in before && !isDeepStrictEqual(before.default, now.default) ? [`${path} has another default`] : [];
  if (before.anyOf || now.anyOf) {
    const fitsNone = (form: Schema): boolean => formsOf(now).every((other) => problemBreaks(form, other).length > 0);
    return formsOf(before).some(fitsNone) ? [...breaks, `${path} lost one of its forms`] : breaks;
  }
  for (const [key, property] of Object.entries((before.properties ?? {}) as Schemas))
    breaks.push(...problemBreaks(property, (now.properties as Schemas)?.[key] ?? false, `${path}.${key}`));
  for (const [keyword, value] of Object.entries(now)) {
    const earlier = before[keyword];
    if (['default', 'properties', ...REMARKS].includes(keyword)) continue;
    if (['items', 'additionalProperties', 'propertyNames'].includes(keyword))
      breaks.push(...problemBreaks((earlier ?? true) as Schema, value as Schema, `${path}[]`));
    else if (!isAsLenient(keyword, before, value)) breaks.push(`${path} has a stricter ${keyword}`);
  }
  return breaks;
}

function formsOf(schema: Exclude<Schema, boolean>): Schema[] {
  const { anyOf = [{}], default: _, ...shared } = schema;
  return (anyOf as object[]).map((form) => ({ ...shared, ...form }));
}

function isAsLenient(keyword: string, before: Exclude<Schema, boolean>, value: unknown): boolean {
  const earlier = before[keyword];
  const [was, is] = [[earlier].flat(), [value].flat()];
  if (keyword === 'required') return is.every((key) => was.includes(key));
  if (keyword === 'enum') return [before.enum ?? before.const].flat().every((member) => is.includes(member));
  if (keyword === 'type')
    return was.every((type) => is.includes(type) || (type === 'integer' && is.includes('number')));
  if (/^min[A-Zi]/.test(keyword)) return Number(value) <= Number(earlier);
  if (/^max[A-Zi]/.test(keyword)) return Number(value) >= Number(earlier);
  if (keyword === 'prefixItems' && was.length === is.length)
    return was.every((item, index) => problemBreaks((item ?? true) as Schema, is[index] as Schema).length === 0);
  return isDeepStrictEqual(earlier, value);
}
